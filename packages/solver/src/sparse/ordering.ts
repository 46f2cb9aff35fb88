/** A vertex in the order of elimination, with the later vertices that it is joined to by then. */
export interface Eliminated {
  vertex: number;
  neighbours: number[];
}

/**
 * Minimum-degree ordering, which keeps a truss's factor as sparse as the truss however its nodes are numbered.
 * Gives up, with `undefined`, once the factorisation would take more than `mostWork` steps.
 */
export function minimumDegree(
  vertexCount: number,
  edges: readonly { from: number; to: number }[],
  mostWork: number,
): Eliminated[] | undefined {
  const graph = Array.from({ length: vertexCount }, (): number[] => []);
  for (const { from, to } of edges) {
    graph[from].push(to);
    graph[to].push(from);
  }
  // Lists and buckets keep stale entries, which are skipped when met: a hub's long list is then seldom walked.
  const degree = graph.map((neighbours) => neighbours.length);
  const gone = new Uint8Array(vertexCount);
  const seenFrom = new Int32Array(vertexCount).fill(-1);
  const buckets: number[][] = [];
  let least = 0;
  const enqueue = (vertex: number): void => {
    (buckets[degree[vertex]] ??= []).push(vertex);
    least = Math.min(least, degree[vertex]);
  };
  graph.forEach((_, vertex) => enqueue(vertex));

  const order: Eliminated[] = [];
  let work = 0;
  while (order.length < vertexCount) {
    const vertex = buckets[least]?.pop();
    if (vertex === undefined) least++;
    if (vertex === undefined || gone[vertex] || degree[vertex] !== least) continue;
    gone[vertex] = 1;
    const neighbours = graph[vertex].filter((other) => !gone[other]);
    order.push({ vertex, neighbours });
    work += neighbours.length ** 2;
    if (work > mostWork) return undefined;

    neighbours.sort((a, b) => degree[a] - degree[b]);
    for (let i = 0; i < neighbours.length - 1; i++) {
      const one = neighbours[i];
      graph[one] = graph[one].filter((other) => !gone[other]);
      for (const other of graph[one]) seenFrom[other] = one;
      for (let j = i + 1; j < neighbours.length; j++) {
        const other = neighbours[j];
        if (seenFrom[other] === one) continue;
        graph[one].push(other);
        graph[other].push(one);
        degree[one]++;
        degree[other]++;
      }
    }
    for (const other of neighbours) {
      degree[other]--;
      enqueue(other);
    }
  }
  return order;
}
