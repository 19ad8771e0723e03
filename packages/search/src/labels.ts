import { readOptions } from "@kit/core";

/** The words of the search box. */
export interface Labels {
  /** The field's name and placeholder. */
  search: string;
  /** Above the results. `{count}` stands for their number. */
  found: string;
  /** When nothing matches. */
  none: string;
  /** The button that shows more results. */
  more: string;
  /** When the index cannot be loaded. */
  failed: string;
}

type Words = [search: string, found: string, none: string, more: string, failed: string];

const ENGLISH: Words = ["Search", "Results: {count}", "No results", "Show more", "Search is not available"];

const WORDS: Record<string, Words> = {
  ar: ["بحث", "النتائج: {count}", "لا توجد نتائج", "عرض المزيد", "البحث غير متاح"],
  de: ["Suchen", "Treffer: {count}", "Keine Treffer", "Mehr anzeigen", "Die Suche ist nicht verfügbar"],
  es: ["Buscar", "Resultados: {count}", "No hay resultados", "Mostrar más", "La búsqueda no está disponible"],
  fr: ["Rechercher", "Résultats : {count}", "Aucun résultat", "Afficher plus", "La recherche est indisponible"],
  it: ["Cerca", "Risultati: {count}", "Nessun risultato", "Mostra altri", "La ricerca non è disponibile"],
  ja: ["検索", "{count} 件の結果", "結果がありません", "さらに表示", "検索を利用できません"],
  ko: ["검색", "결과 {count}개", "결과가 없습니다", "더 보기", "검색을 사용할 수 없습니다"],
  nl: ["Zoeken", "Resultaten: {count}", "Geen resultaten", "Meer tonen", "Zoeken is niet beschikbaar"],
  pt: ["Pesquisar", "Resultados: {count}", "Nenhum resultado", "Mostrar mais", "A pesquisa não está disponível"],
  ru: ["Поиск", "Найдено: {count}", "Ничего не найдено", "Показать ещё", "Поиск недоступен"],
  zh: ["搜索", "{count} 个结果", "没有结果", "显示更多", "搜索不可用"],
};

/** The labels for a tag such as `fr-CA`: the site's for it, the site's for its language, Kit's, and then English. */
export function labelsFor(tag: string, own: Record<string, Partial<Labels>>): Labels {
  const language = tag.toLowerCase().replace(/[-_].*/s, "");
  const [search, found, none, more, failed] = (Object.hasOwn(WORDS, language) && WORDS[language]) || ENGLISH;
  return { search, found, none, more, failed, ...own[language], ...own[tag] };
}

export function checkLabels(own: Record<string, Partial<Labels>>): void {
  for (const [tag, labels] of Object.entries(own))
    readOptions(`search's labels for "${tag}"`, labelsFor("en", {}), labels);
}
