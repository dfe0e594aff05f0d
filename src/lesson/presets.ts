import { getCollection, type CollectionEntry } from 'astro:content';
import type { Exhibit } from '../tools/gallery/Gallery';
import { readLink, type Restored } from '../formats/restore';
import { surveyFilm } from '../model/film-survey';
import { gameOfPolygon, type Page } from '../model/setup';
import { describeGameRule } from '../words/game-sentence';
import { describeMove } from '../words/move-sentence';
import { sentences } from '../words/sentences';
import { creditOf, titleOf } from './exhibit-words';

/** Reads a link from the content. A mistake in it fails the build. */
function checkedLink<P extends Page>(page: P, link: string): Restored<P>['setup'] {
  const { setup, problems } = readLink(page, link);
  if (problems.length > 0) throw new Error(`In the link "${link}": ${problems.join(' ')}`);
  return setup;
}

/** The collections come back sorted by id, so each entry carries its place. */
function inOrder<T extends { order: number }>(entries: readonly { data: T }[]): T[] {
  return entries.map(({ data }) => data).toSorted((a, b) => a.order - b.order);
}

/** A preset that has no words in this language fails the build. */
function wordsOf<T>(id: string, entries: readonly { id: string; data: T }[]): T {
  const entry = entries.find((words) => words.id === id);
  if (!entry) throw new Error(`The preset "${id}" has no words in this language's presets folder.`);
  return entry.data;
}

export async function polygonExhibits(): Promise<Exhibit[]> {
  const words = await getCollection('polygonGameWords');
  return inOrder(await getCollection('polygonGames')).map(({ id, link, isUnnamed, ...credits }) => {
    const { design } = checkedLink('playground', link);
    const game = gameOfPolygon(design);
    return {
      id,
      link,
      credit: creditOf(credits),
      sides: game.corners.length,
      page: 'playground',
      title: isUnnamed ? titleOf(design) : wordsOf(id, words).title,
      sentence: sentences(describeMove(game, true), describeGameRule(game, true)),
    };
  });
}

export async function mapExhibits(): Promise<Exhibit[]> {
  const words = await getCollection('mapSystemWords');
  return inOrder(await getCollection('mapSystems')).map(({ id, link, credit }) => {
    checkedLink('editor', link);
    return { id, link, credit, ...wordsOf(id, words), page: 'editor', sides: undefined };
  });
}

export async function filmExhibits(): Promise<Exhibit[]> {
  const words = await getCollection('filmWords');
  return inOrder(await getCollection('films')).map(({ id, link, credit, page, poster }) => {
    const film = { poster, bounds: surveyFilm(checkedLink(page, link)).dots };
    return { id, link, credit, page, film, ...wordsOf(id, words), sides: undefined };
  });
}

type Puzzle = CollectionEntry<'puzzles'>['data'] & CollectionEntry<'puzzleWords'>['data'];

export async function mapPuzzles(): Promise<Puzzle[]> {
  const words = await getCollection('puzzleWords');
  return inOrder(await getCollection('puzzles')).map((puzzle) => {
    for (const link of [puzzle.start, puzzle.target]) checkedLink('editor', link);
    return { ...puzzle, ...wordsOf(puzzle.id, words) };
  });
}

export async function editorExamples(): Promise<{ title: string; link: string }[]> {
  return (await mapExhibits()).map(({ title, link }) => ({ title, link }));
}
