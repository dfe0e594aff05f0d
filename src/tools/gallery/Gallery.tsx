import { useSignal } from '@preact/signals';
import * as say from '@words/gallery';
import type { VNode } from 'preact';
import { Still } from '../../board/Still';
import { Choice } from '../../controls/Choice';
import { Form } from '../../controls/Form';
import { addressOf } from '../../platform/addresses';
import type { Page } from '../../model/setup';
import { LinkPicture } from '../../board/boards/SetupPicture';
import { FilmCard, type Screening } from './FilmCard';
import './Gallery.css';

export interface Exhibit {
  readonly id: string;
  readonly title: string;
  readonly sentence: string;
  readonly credit: string | undefined;
  readonly page: Page;
  readonly link: string;
  /** None for a system of maps, or a film. */
  readonly sides: number | undefined;
  readonly film?: Screening;
}

export function Gallery({ exhibits }: { readonly exhibits: readonly Exhibit[] }): VNode {
  const filter = useSignal<number | 'all' | 'maps' | 'films'>('all');
  const sideCounts = [...new Set(exhibits.flatMap(({ sides }) => sides ?? []))].sort(
    (a, b) => a - b,
  );
  const polygons = sideCounts.map((value) => ({ value, label: String(value) }));
  const kinds = [
    { value: 'all' as const, label: say.all },
    { value: 'maps' as const, label: say.maps },
    { value: 'films' as const, label: say.films },
  ];
  const isShown = ({ sides, film }: Exhibit): boolean =>
    ['all', sides ?? (film ? 'films' : 'maps')].includes(filter.value);

  return (
    <>
      <Form class="control-row gallery-filter">
        <Choice label={say.show} options={kinds} value={filter} />
        <div class="control-row">
          <b aria-hidden="true">{say.sides}</b>
          <Choice label={say.sides} options={polygons} value={filter} />
        </div>
        <span class="tally" role="status">
          {say.shown({ games: exhibits.filter(isShown).length })}
        </span>
      </Form>
      <ul class="cards">
        {exhibits.filter(isShown).map((exhibit) => (
          <Card key={exhibit.id} {...exhibit} />
        ))}
      </ul>
    </>
  );
}

function Card({ id, title, sentence, credit, page, link, film }: Exhibit): VNode {
  const href = addressOf(`${page}/#${link}`);
  const words = (
    <>
      <b>{title}</b>
      <span>{sentence}</span>
      {credit && <small>{credit}</small>}
    </>
  );
  if (film)
    return (
      <FilmCard id={id} page={page} link={link} {...film} href={href}>
        {words}
      </FilmCard>
    );
  return (
    <li>
      <a href={href}>
        <Still name={id}>{() => <LinkPicture page={page} link={link} />}</Still>
        {words}
      </a>
    </li>
  );
}
