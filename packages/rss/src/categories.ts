import { type Build, suggest } from "@kit/core";
import type { Xml } from "./xml.ts";

/** The categories of Apple Podcasts, each with its subcategories. */
const CATEGORIES = {
  Arts: "Books, Design, Fashion & Beauty, Food, Performing Arts, Visual Arts",
  Business: "Careers, Entrepreneurship, Investing, Management, Marketing, Non-Profit",
  Comedy: "Comedy Interviews, Improv, Stand-Up",
  Education: "Courses, How To, Language Learning, Self-Improvement",
  Fiction: "Comedy Fiction, Drama, Science Fiction",
  Government: "",
  "Health & Fitness": "Alternative Health, Fitness, Medicine, Mental Health, Nutrition, Sexuality",
  History: "",
  "Kids & Family": "Education for Kids, Parenting, Pets & Animals, Stories for Kids",
  Leisure: "Animation & Manga, Automotive, Aviation, Crafts, Games, Hobbies, Home & Garden, Video Games",
  Music: "Music Commentary, Music History, Music Interviews",
  News: "Business News, Daily News, Entertainment News, News Commentary, Politics, Sports News, Tech News",
  "Religion & Spirituality": "Buddhism, Christianity, Hinduism, Islam, Judaism, Religion, Spirituality",
  Science:
    "Astronomy, Chemistry, Earth Sciences, Life Sciences, Mathematics, Natural Sciences, Nature, Physics, Social Sciences",
  "Society & Culture": "Documentary, Personal Journals, Philosophy, Places & Travel, Relationships",
  Sports:
    "Baseball, Basketball, Cricket, Fantasy Sports, Football, Golf, Hockey, Rugby, Running, Soccer, Swimming, Tennis, Volleyball, Wilderness, Wrestling",
  Technology: "",
  "True Crime": "",
  "TV & Film": "After Shows, Film History, Film Interviews, Film Reviews, TV Reviews",
};

/** The element of a category, which is written as `Arts`, `Arts > Books` or `Books`. Apple may have added others. */
export function categoryElement(written: string, build: Build): Xml {
  const known = Object.entries(CATEGORIES).flatMap(([name, below]) => [
    name,
    ...(below ? below.split(", ").map((each) => `${name} > ${each}`) : []),
  ]);
  const wanted = String(written).replace(/\s*>\s*/, " > ");
  const found = known.find((each) => each === wanted || each.endsWith(` > ${wanted}`));
  if (!found) {
    const hint = suggest(wanted, [...known, ...known.map((each) => each.replace(/.* > /, ""))]);
    const message = `"${written}" is not a known category of Apple Podcasts.`;
    build.warn({ code: "podcast-category", message, hint, plugin: "rss" });
  }
  const [text, below] = (found ?? wanted).split(" > ");
  const children = below ? [{ name: "itunes:category", attributes: { text: below } }] : undefined;
  return { name: "itunes:category", attributes: { text }, children };
}
