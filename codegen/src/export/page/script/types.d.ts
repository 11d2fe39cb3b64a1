// The part of the page's data that the script reads. `data` in ../mod.rs writes it.

/** By language tag. */
type Translations = Record<string, string>;

interface Labelled {
  labels: Translations;
  sources: Translations;
}

interface Code extends Labelled {
  code: string;
  group: string | null;
  note: Labelled | null;
  deprecated: { since: string; replaced_by: string | null } | null;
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
interface Slot extends Labelled {
  code: string;
  name: string;
  max_length: number | null;
  list: string | null;
}

interface Subfield extends Slot {
  repeatable: boolean | null;
  element_separator: string | null;
  elements: Slot[];
  grammar: string | null;
  syntax_rule: string | null;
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
  examples: { good: string[]; bad: string[] };
}

interface Rule extends Labelled {
  name: string;
  severity: string;
  wrong: string | null;
  right: string;
}

interface Data {
  spec: {
    title: string;
    edition: string;
    languages: { tag: string; name: string }[];
    lists: List[];
    fields: Field[];
    grammars: Grammar[];
    rules: Rule[];
  };
  words: Record<string, Translations>;
  token_examples: Record<string, Record<string, [string, string, string]>>;
  romanized: [string, string][];
}

/** Lists nest, and what is false or absent is left out. */
type Content = Node | string | false | null | undefined | Content[];

/** A row that a search can find. */
interface Findable {
  row: HTMLElement;
  /** Its code as shown, and other spellings of it. */
  codes: string[];
  text: Labelled;
  /** Labels that it stands under. */
  context: Labelled[];
}
