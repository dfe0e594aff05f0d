import { file, glob, type Loader } from 'astro/loaders';
import { z } from 'astro/zod';
import { defineCollection, reference } from 'astro:content';
import { parse } from 'yaml';
import { WORDS_PATH as WORDS } from './build/words-folder';

const lessons = defineCollection({
  loader: glob({ pattern: '*.mdx', base: `${WORDS}/lessons` }),
  schema: z.strictObject({
    number: z.int().positive(),
    title: z.string(),
    summary: z.string(),
    minutes: z.int().positive(),
    /** Set by the build, where a language lacks this lesson. */
    isInEnglish: z.boolean().default(false),
    /** A small drawing for the home page. It should give nothing away. */
    emblem: z
      .strictObject({
        n: z.int().min(3),
        r: z.number(),
        turn: z.number(),
        /** Fills the cells of this level. */
        level: z.int().max(5),
        /** Letters: the jumps to draw, and the vertices to cross out. */
        rolls: z.string().regex(/^[A-X]+$/),
        forbidden: z.string().regex(/^[A-X]+$/),
        isColored: z.boolean(),
      })
      .partial()
      .default({}),
  }),
});

const glossary = defineCollection({
  loader: file(`${WORDS}/glossary.yaml`),
  schema: z.object({
    term: z.string(),
    definition: z.string(),
    /** Where the course first explains the term. */
    lesson: reference('lessons'),
    step: z.string(),
  }),
});

/** A YAML list whose entries learn their place in it. */
function orderedFile(path: string): Loader {
  return file(path, {
    parser: (text) => (parse(text) as object[]).map((entry, order) => ({ ...entry, order })),
  });
}

const preset = z.strictObject({ id: z.string(), order: z.int() });
const exhibit = preset.extend({ link: z.string(), credit: z.string().optional() });

const polygonGames = defineCollection({
  loader: orderedFile('./content/presets/polygon-games.yaml'),
  schema: exhibit.extend({
    isUnnamed: z.boolean().default(false),
    settingsFrom: z.string().optional(),
    ruleOfThumbFrom: z.string().optional(),
  }),
});

const polygonGameWords = defineCollection({
  loader: file(`${WORDS}/presets/polygon-games.yaml`),
  schema: z.strictObject({ title: z.string() }),
});

const mapSystems = defineCollection({
  loader: orderedFile('./content/presets/map-systems.yaml'),
  schema: exhibit,
});

const mapSystemWords = defineCollection({
  loader: file(`${WORDS}/presets/map-systems.yaml`),
  schema: z.strictObject({ title: z.string(), sentence: z.string() }),
});

const films = defineCollection({
  loader: orderedFile('./content/presets/films.yaml'),
  schema: exhibit.extend({
    page: z.enum(['playground', 'editor']),
    /** The time, from 0 to 1, of the frame that shows until the film is played. */
    poster: z.number().min(0).max(1),
  }),
});

const filmWords = defineCollection({
  loader: file(`${WORDS}/presets/films.yaml`),
  schema: z.strictObject({ title: z.string(), sentence: z.string() }),
});

const puzzles = defineCollection({
  loader: orderedFile('./content/presets/puzzles.yaml'),
  schema: preset.extend({ start: z.string(), target: z.string(), edits: z.int().positive() }),
});

const puzzleWords = defineCollection({
  loader: file(`${WORDS}/presets/puzzles.yaml`),
  schema: z.strictObject({
    title: z.string(),
    /** The target, for a reader who cannot see it. */
    description: z.string(),
    hints: z.array(z.string()).nonempty(),
  }),
});

const exchange = z.object({ ask: z.string(), answer: z.string() });

const places = z.array(z.tuple([z.number(), z.number()])).default([]);

const teacherNotes = defineCollection({
  loader: glob({ pattern: '*.yaml', base: `${WORDS}/teachers/lessons` }),
  schema: z.strictObject({
    aim: z.string(),
    timing: z.array(z.object({ minutes: z.int(), step: z.string(), what: z.string() })),
    beliefs: z.array(z.object({ belief: z.string(), reply: z.string() })),
    questions: z.array(exchange),
    worksheet: z.array(
      z.union([
        z.strictObject({ task: z.string(), given: z.string().default('') }),
        exchange.extend({
          drawing: z
            .object({
              n: z.int().min(3).max(6),
              level: z.int().min(0).max(3),
              r: z.number().default(0.5),
              shade: z.array(z.string()).default([]),
            })
            .optional(),
          /** Squared paper, for a question in coordinates. Only the key shows the crosses. */
          graph: z
            .strictObject({ size: z.int().max(24), corners: places, dots: places, crosses: places })
            .optional(),
        }),
      ]),
    ),
  }),
});

export const collections = {
  teacherNotes,
  lessons,
  glossary,
  polygonGames,
  polygonGameWords,
  mapSystems,
  mapSystemWords,
  films,
  filmWords,
  puzzles,
  puzzleWords,
};
