// The part of the page's data that the script reads. `data` in ../mod.rs writes it.

/** By language tag. */
type Translations = Record<string, string>;

interface Labelled {
  labels: Translations;
  sources: Translations;
}

interface Code extends Labelled {
  code: string;
  name: string;
  group: string | null;
  note: Labelled | null;
  deprecated: { since: string; replacements: string[] } | null;
  attributes: Record<string, string | number | boolean | null>;
}

interface List {
  name: string;
  title: Labelled;
  note: Labelled | null;
  open: boolean;
  default: string | null;
  attributes: { name: string; type: string }[];
  groups: (Labelled & { name: string })[];
  codes: Code[];
}

/** A subfield, or an element of one. */
interface SubfieldOrElement extends Labelled {
  code: string;
  name: string;
  max_length: number | null;
  list: string | null;
  repeatable: boolean | null;
  grammar: string | null;
  syntax_rule: string | null;
}

interface Subfield extends SubfieldOrElement {
  element_separator: string | null;
  elements: SubfieldOrElement[];
  elements_judged: boolean;
}

interface Field extends Labelled {
  tag: string;
  indicators: (string | null)[];
  subfields: Subfield[];
}

interface Grammar {
  name: string;
  title: Labelled;
  tokens: (Labelled & { name: string; text: string })[];
  pattern: string | null;
  examples: { good: string[]; bad: string[] };
}

interface Rule extends Labelled {
  name: string;
  severity: string;
  wrong: string | null;
  right: string;
}

/** A word whose form depends on the placeholder `counted`, by the rules of `language`. */
interface Plural {
  language: string;
  counted: string;
  forms: Record<string, string>;
  last: string;
}

interface Data {
  spec: {
    title: string;
    edition: string;
    languages: { tag: string; name: string; codes: string[]; transliterated_from: string | null }[];
    lists: List[];
    fields: Field[];
    grammars: Grammar[];
    rules: Rule[];
  };
  words: Record<string, Record<string, string | Plural>>;
  token_examples: Record<string, Record<string, [string, string, string]>>;
  attachments: Record<string, string>;
  romanized: [string, string][];
}

/** What an element may be given as children. Arrays are flattened, and falsy values left out. */
type Content = Node | string | false | null | undefined | Content[];

/** A row that a search can find. */
interface SearchableRow {
  row: HTMLElement;
  /** Its code as shown, and other spellings of it. */
  codes: string[];
  text: Labelled;
  /** The headings that it stands under, which are searched too. */
  context: Labelled[];
}

/** A part of the page, with a link in the header where there are several. */
interface Tab {
  /** Where that link leads. */
  address: string;
  name(): string;
  /** Links and controls that stand beside the content. */
  side?: HTMLElement;
  content: HTMLElement;
  /** Rebuilds the tab, in the page's language. */
  draw(): void;
  /** Whether the address leads into this tab. An address of no tab leads to the first. */
  has(address: string): boolean;
  /** Shows what the address names. */
  visit(address: string): void;
}

/** A chapter of the reference's contents. */
interface Chapter {
  id: string;
  title: string;
  topics: HTMLElement[];
}
