// GraphML, read as a stream of XML events.
import sax from 'sax';
import { quote } from '../../../verifier/reading/json.ts';
import { limitInput } from '../../../verifier/reading/limits.ts';
import { expectInput, Refusal } from '../../../verifier/refusal.ts';
import type { GraphFile } from '../graph-file.ts';
import type { Listing } from '../listing.ts';
import { limitEntries } from '../source.ts';
import type { Field } from '../weights.ts';

interface Element {
  readonly name: string;
  readonly line: number;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  /** The text of its `data` children by their keys, or of its `default` child. */
  readonly data: Field[];
}

/** What may stand in each element. Inside the others anything may, and only its text is kept. */
const CHILDREN = new Map([
  ['', ['graphml']],
  ['graphml', ['desc', 'key', 'graph', 'data']],
  ['key', ['desc', 'default']],
  ['graph', ['desc', 'data', 'node', 'edge']],
  ['node', ['desc', 'data', 'port']],
  ['edge', ['desc', 'data']],
]);

const STRUCTURAL = /^(id|source|target|directed|sourceport|targetport)$/;

class GraphmlReader {
  private readonly open: Element[] = [];
  private readonly keyNames = new Map<string, string>();
  private readonly defaults = new Map<string, string>();
  private readonly graphData = new Map<string, string>();
  private graphs = 0;
  private text = '';
  /** How deep we are in the free content of a `data`. */
  private freeDepth = 0;

  constructor(private readonly listing: Listing) {}

  start(element: Element): void {
    const parent = this.open.at(-1)?.name ?? '';
    const allowed = CHILDREN.get(parent);
    if (!allowed) {
      this.freeDepth++;
      this.text += ' ';
      limitInput('jsonDepth', this.freeDepth, 'the file is nested too deeply: the limit is # levels');
      return;
    }
    const { name, line, attributes } = element;
    if (!allowed.includes(name))
      expectInput(false, `line ${line}: a plain graph has no ${quote(name)} inside ${quote(parent || 'the file')}`);
    this.open.push(element);
    this.text = '';
    if (name !== 'graph') return;
    this.graphs++;
    expectInput(this.graphs === 1, `line ${line}: a second graph starts here`);
    // Each edge element is an edge of its own. Only arcs may come in opposite pairs.
    this.listing.parallel = attributes.edgedefault === 'directed' ? 'same direction' : 'always';
    if (attributes.edgedefault === 'directed') this.listing.markDirected();
  }

  addText(text: string): void {
    this.text += text;
  }

  private required({ name, line, attributes }: Element, attribute: string): string {
    const value = attributes[attribute];
    expectInput(value !== undefined, `line ${line}: this ${name} has no ${attribute}`);
    return value;
  }

  private addKey(key: Element): void {
    expectInput(this.graphs === 0, `line ${key.line}: the keys must come before the graph`);
    const id = this.required(key, 'id');
    const name = key.attributes['attr.name'] ?? key.attributes['yfiles.type'] ?? id;
    this.keyNames.set(id, name);
    limitEntries(this.keyNames.size);
    const isForEdges = ['edge', 'all'].includes(key.attributes.for ?? 'all');
    if (isForEdges && key.data.length > 0) this.defaults.set(name, key.data[0][1]);
    if (key.attributes.for === 'graph' && key.data.length > 0) this.graphData.set(name, key.data[0][1]);
  }

  private addEdge(edge: Element): void {
    const own = edge.data.map(([key, text]): Field => [this.keyNames.get(key) ?? key, text]);
    const inTag = Object.entries(edge.attributes).filter(([name]) => !STRUCTURAL.test(name)) as Field[];
    const byDefault = [...this.defaults].filter(([name]) => !own.some((field) => field[0] === name));
    this.listing.edge(edge.line, this.required(edge, 'source'), this.required(edge, 'target'), [
      ...own,
      ...inTag,
      ...byDefault,
    ]);
  }

  end(): void {
    if (this.freeDepth > 0) {
      this.freeDepth--;
      return;
    }
    const element = this.open.pop()!;
    const { name, line, attributes } = element;
    if (name === 'data' || name === 'default') this.open.at(-1)!.data.push([attributes.key ?? '', this.text.trim()]);
    if (name === 'key') this.addKey(element);
    if (name === 'node') this.listing.declare(line, this.required(element, 'id'));
    if (name === 'edge') this.addEdge(element);
    if (name === 'graph') this.listing.expectDeclared();
    if (name === 'graph' || name === 'graphml')
      for (const [key, text] of element.data) this.graphData.set(this.keyNames.get(key) ?? key, text);
    if (name === 'graphml') for (const [field, text] of this.graphData) this.listing.graphField(field, text);
  }
}

export function readGraphml(file: GraphFile, listing: Listing): void {
  const reader = new GraphmlReader(listing);
  const parser = sax.parser(true);
  const line = (): number => file.firstLine + parser.line;
  parser.onerror = ({ message }) => {
    throw new Refusal('error', `line ${line()}: not valid XML: ${message.split('\n')[0].slice(0, 100)}`);
  };
  parser.onopentag = ({ name, attributes }) =>
    reader.start({
      name: name.replace(/^\w+:/, ''),
      line: line(),
      attributes: attributes as Element['attributes'],
      data: [],
    });
  parser.ontext = (text) => reader.addText(text);
  parser.oncdata = (text) => reader.addText(text);
  parser.onclosetag = () => reader.end();
  parser.write(file.text).close();
}
