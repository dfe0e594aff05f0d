import { file, glob } from 'astro/loaders';
import { z } from 'astro/zod';
import { defineCollection, reference } from 'astro:content';

const lessons = defineCollection({
  loader: glob({ pattern: '*.mdx', base: './content/lessons' }),
  schema: z.strictObject({
    number: z.int().positive(),
    title: z.string(),
    summary: z.string(),
    minutes: z.int().positive(),
  }),
});

const glossary = defineCollection({
  loader: file('./content/glossary.yaml'),
  schema: z.object({
    term: z.string(),
    definition: z.string(),
    /** Where the course first explains the term. */
    lesson: reference('lessons'),
    step: z.string(),
  }),
});

export const collections = { lessons, glossary };
