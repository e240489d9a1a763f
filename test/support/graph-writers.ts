// Writes a graph on the vertices 0 to n − 1, with edges [u, v, weight], as other programs do.

const lines = (...parts) => `${parts.flat().join('\n')}\n`;
const range = (n) => [...Array(n).keys()];
const weightOf = (edges, a, b) => edges.find(([u, v]) => (u === a && v === b) || (u === b && v === a))?.[2];
const neighbours = (n, edges, v) => range(n).filter((other) => weightOf(edges, v, other));
const matrix = (n, edges) => range(n).map((u) => range(n).map((v) => weightOf(edges, u, v) ?? 0));
const fromOne = (edges) => edges.map(([u, v, w]) => [u + 1, v + 1, w]);
const rows = (list, delimiter = ' ') => list.map((row) => row.join(delimiter));

function nautyText(n, bits) {
  const groups = bits.match(/.{6}/g).map((group) => parseInt(group, 2));
  return String.fromCharCode(...[n, ...groups].map((group) => group + 63));
}

function graph6(n, edges) {
  const bits = range(n).flatMap((v) => range(v).map((u) => (weightOf(edges, u, v) ? 1 : 0)));
  return lines(nautyText(n, `${bits.join('')}00000`));
}

function sparse6(n, edges) {
  const binary = (v) => v.toString(2).padStart((n - 1).toString(2).length, '0');
  const steps = range(n).flatMap((v) => {
    const lower = neighbours(n, edges, v).filter((u) => u < v);
    return lower.length > 0 ? [v, ...lower] : [];
  });
  return lines(`:${nautyText(n, `${steps.map((v) => `0${binary(v)}`).join('')}11111`)}`);
}

/** `format` is what the text must be recognised as. A `counted` or `closed` text shows the loss of any edge or of its end. */
export const WRITERS = {
  'edge list': { format: 'edgelist', write: (_, edges) => lines(rows(edges)) },
  'NetworkX edge list': {
    format: 'edgelist',
    write: (_, edges) => lines(edges.map(([u, v, w]) => `${u} ${v} {'J': ${w}, 'color': 3}`)),
  },
  arrows: { format: 'edgelist', write: (_, edges) => lines(edges.map(([u, v, w]) => `${u} -- ${v} : ${w}`)) },
  'tuples by line': { format: 'edgelist', write: (_, edges) => lines(edges.map((edge) => `(${edge.join(', ')}),`)) },
  'Python list': {
    format: 'edgelist',
    closed: true,
    write: (_, edges) => lines(`[${edges.map((edge) => `(${edge.join(', ')})`).join(', ')}]`),
  },
  CSV: {
    format: 'csv',
    write: (_, edges) =>
      lines(
        'weight,id,target,source',
        edges.map(([u, v, w], id) => [w, id, v, u].join()),
      ),
  },
  'CSV with decimal commas': {
    format: 'csv',
    write: (_, edges) => lines('i;j;J', rows(edges, ';')).replaceAll('.', ','),
  },
  rudy: { format: 'rudy', counted: true, write: (n, edges) => lines(`${n} ${edges.length}`, rows(fromOne(edges))) },
  'rudy from zero': {
    format: 'rudy',
    counted: true,
    write: (n, edges) => lines(`${n},${edges.length}`, rows(edges, ',')),
  },
  DIMACS: {
    format: 'dimacs',
    counted: true,
    write: (n, edges) =>
      lines(
        `p edge ${n} ${edges.length}`,
        rows(fromOne(edges)).map((row) => `e ${row}`),
      ),
  },
  'node-link JSON': {
    format: 'json',
    closed: true,
    write: (n, edges) =>
      JSON.stringify(
        {
          nodes: range(n).map((id) => ({ id })),
          links: edges.map(([source, target, weight], id) => ({ id, source, target, data: { weight } })),
        },
        null,
        1,
      ),
  },
  'Python dictionary': {
    format: 'json',
    closed: true,
    write: (_, edges) => lines(`{${edges.map(([u, v, w]) => `(${u}, ${v}): ${w}`).join(', ')}}`),
  },
  Mathematica: {
    format: 'json',
    closed: true,
    write: (_, edges) =>
      lines(
        `Graph[{${fromOne(edges).map(([u, v]) => `${u} <-> ${v}`)}}, EdgeWeight -> {${edges.map((edge) => edge[2])}}]`,
      ),
  },
  matrix: { format: 'matrix', counted: true, write: (n, edges) => lines(rows(matrix(n, edges))) },
  'labelled matrix': {
    format: 'matrix',
    counted: true,
    write: (n, edges) =>
      lines(
        `,${range(n)}`,
        matrix(n, edges).map((row, v) => `${v},${row}`),
      ),
  },
  'numpy matrix': {
    format: 'matrix',
    closed: true,
    write: (n, edges) => lines(`[[${rows(matrix(n, edges)).join(']\n [')}]]`),
  },
  'Matrix Market': {
    format: 'mtx',
    counted: true,
    write: (n, edges) =>
      lines(
        '%%MatrixMarket matrix coordinate real symmetric',
        `${n} ${n} ${edges.length}`,
        fromOne(edges).map(([u, v, w]) => `${v} ${u} ${w}`),
      ),
  },
  'dense Matrix Market': {
    format: 'mtx',
    counted: true,
    write: (n, edges) => lines('%%MatrixMarket matrix array real general', `${n} ${n}`, matrix(n, edges).flat()),
  },
  METIS: {
    format: 'metis',
    counted: true,
    write: (n, edges) =>
      lines(
        `${n} ${edges.length} 001`,
        range(n).map((v) =>
          neighbours(n, edges, v)
            .map((u) => `${u + 1} ${weightOf(edges, u, v)}`)
            .join(' '),
        ),
      ),
  },
  GML: {
    format: 'gml',
    closed: true,
    write: (n, edges) =>
      lines(
        'graph [',
        range(n).map((v) => `node [ id ${v} label "${v}" ]`),
        edges.map(([u, v, w]) => `edge [ source ${u} target ${v} value ${w} ]`),
        ']',
      ),
  },
  GraphML: {
    format: 'graphml',
    closed: true,
    write: (n, edges) =>
      lines(
        '<graphml><key id="d0" for="edge" attr.name="coupling"/><graph edgedefault="undirected">',
        range(n).map((v) => `<node id="n${v}"/>`),
        edges.map(([u, v, w]) => `<edge source="n${u}" target="n${v}"><data key="d0">${w}</data></edge>`),
        '</graph></graphml>',
      ),
  },
  DOT: {
    format: 'dot',
    closed: true,
    write: (_, edges) =>
      lines(
        'graph G {',
        edges.map(([u, v, w]) => `${u} -- ${v} [weight=${w}];`),
        '}',
      ),
  },
  Pajek: { format: 'pajek', write: (n, edges) => lines(`*Vertices ${n}`, '*Edges', rows(fromOne(edges))) },

  graph6: { format: 'graph6', unweighted: true, closed: true, write: graph6 },
  sparse6: { format: 'sparse6', unweighted: true, write: sparse6 },
  'edge list with no weights': {
    format: 'edgelist',
    unweighted: true,
    write: (_, edges) => lines(edges.map(([u, v]) => `${u} ${v}`)),
  },
  'adjacency list': {
    format: 'adjlist',
    unweighted: true,
    write: (n, edges) => lines(range(n).map((v) => [v, ...neighbours(n, edges, v).filter((u) => u > v)].join(' '))),
  },
  'adjacency list with colons': {
    format: 'adjlist',
    unweighted: true,
    write: (n, edges) => lines(range(n).map((v) => `${v}: ${neighbours(n, edges, v).join(', ')}`)),
  },
  'rows of neighbours': {
    format: 'neighbours',
    unweighted: true,
    closed: true,
    write: (n, edges) => JSON.stringify(range(n).map((v) => neighbours(n, edges, v))),
  },
  TGF: {
    format: 'tgf',
    unweighted: true,
    write: (n, edges) =>
      lines(
        range(n).map((v) => `${v} site${v}`),
        '#',
        edges.map(([u, v]) => `${u} ${v}`),
      ),
  },
};
