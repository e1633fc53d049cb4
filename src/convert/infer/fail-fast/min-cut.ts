// The minimum cut of a network, by shortest augmenting paths.

interface Arc<Node> {
  readonly to: Node;
  room: number;
  reverse?: Arc<Node>;
}

export class Network<Node> {
  private readonly arcs = new Map<Node, Arc<Node>[]>();
  private readonly supplies = new Map<Node, number>();
  private readonly demands = new Map<Node, number>();

  connect(from: Node, to: Node, capacity: number): void {
    const forward: Arc<Node> = { to, room: capacity };
    forward.reverse = { to: from, room: 0, reverse: forward };
    this.arcsOf(from).push(forward);
    this.arcsOf(to).push(forward.reverse);
  }

  /** An arc from the source. */
  supply(node: Node, capacity: number): void {
    this.supplies.set(node, (this.supplies.get(node) ?? 0) + capacity);
  }

  /** An arc to the sink. Its capacity is finite. */
  demand(node: Node, capacity: number): void {
    this.demands.set(node, (this.demands.get(node) ?? 0) + capacity);
  }

  /** The smallest set of nodes that a minimum cut leaves with the sink, which is unique. */
  sinkSide(): Set<Node> {
    // What cannot reach the sink now never will, as flow only takes room away from such paths.
    const dead = new Set<Node>();
    for (const start of this.supplies.keys()) while (this.augment(start, dead));
    const side = new Set([...this.demands].flatMap(([node, room]) => (room > 0 ? [node] : [])));
    for (const node of side)
      for (const { to, reverse } of this.arcsOf(node))
        if (reverse && reverse.room > 0) side.add(to);
    return side;
  }

  private augment(start: Node, dead: Set<Node>): boolean {
    const supply = this.supplies.get(start) ?? 0;
    if (supply === 0 || dead.has(start)) return false;
    const arrivals = new Map<Node, Arc<Node> | undefined>([[start, undefined]]);
    for (const node of arrivals.keys()) {
      const demand = this.demands.get(node) ?? 0;
      if (demand > 0) {
        const path: Arc<Node>[] = [];
        for (let arc = arrivals.get(node); arc?.reverse; arc = arrivals.get(arc.reverse.to))
          path.push(arc);
        const amount = path.reduce(
          (least, { room }) => Math.min(least, room),
          Math.min(supply, demand),
        );
        for (const arc of path) {
          arc.room -= amount;
          if (arc.reverse) arc.reverse.room += amount;
        }
        this.supplies.set(start, supply - amount);
        this.demands.set(node, demand - amount);
        return true;
      }
      for (const arc of this.arcsOf(node))
        if (arc.room > 0 && !arrivals.has(arc.to) && !dead.has(arc.to)) arrivals.set(arc.to, arc);
    }
    for (const node of arrivals.keys()) dead.add(node);
    return false;
  }

  private arcsOf(node: Node): Arc<Node>[] {
    let own = this.arcs.get(node);
    if (!own) this.arcs.set(node, (own = []));
    return own;
  }
}
