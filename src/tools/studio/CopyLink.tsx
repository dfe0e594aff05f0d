import * as say from '@words/studio';
import type { VNode } from 'preact';
import { CopyButton } from '../../controls/CopyButton';
import { linkTo } from '../../formats/write-link';
import type { Studio } from './studio';
import { inFull } from '../../platform/addresses';

export function CopyLink({ studio: { setup } }: { readonly studio: Studio }): VNode {
  return (
    <CopyButton text={() => inFull(linkTo(setup.value.design, setup.value))}>
      {say.copyLink}
    </CopyButton>
  );
}
