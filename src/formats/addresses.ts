/** An address on this site, under whatever base path it was built for. */
export function addressOf(path = ''): string {
  return `${import.meta.env.BASE_URL}${path}`;
}

export function lessonAddress(slug: string, step?: string): string {
  return addressOf(`lessons/${slug}/${step ? `#${step}` : ''}`);
}

/** Whether only this computer can open an address. */
export function isLocal(address: string): boolean {
  return ['localhost', '127.0.0.1', '[::1]'].includes(new URL(address).hostname);
}
