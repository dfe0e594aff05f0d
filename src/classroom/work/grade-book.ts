import * as say from '@words/class-work';
import { writeCsv } from '../../formats/csv';
import { countStandings, STANDINGS } from '../../model/result';
import { nameOfStanding } from '../../words/standing';
import type { Student } from './roster';
import type { Section } from './sections';

/** CSV with a row for each student: the name, the count of each standing, and then each task. */
export function gradeBook(sections: readonly Section[], students: readonly Student[]): string {
  const columns = sections.flatMap(({ shortTitle, tasks }) =>
    tasks.map(({ id, title }) => ({
      id,
      heading: say.column({ section: shortTitle, task: title }),
    })),
  );
  const header = [
    say.student,
    ...[...STANDINGS, undefined].map(nameOfStanding),
    ...columns.map(({ heading }) => heading),
  ];
  const rows = students.map(({ label, record }) => {
    const results = columns.map(({ id }) => record.results.get(id));
    return [
      label,
      ...countStandings(results).map(({ count }) => count),
      ...results.map((result) => nameOfStanding(result?.standing)),
    ];
  });
  return writeCsv([header, ...rows]);
}
