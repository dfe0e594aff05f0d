import type { APIRoute } from 'astro';

/** Tells the `chaos-game` command where this build expects to be served. */
export const GET: APIRoute = () => Response.json({ base: import.meta.env.BASE_URL });
