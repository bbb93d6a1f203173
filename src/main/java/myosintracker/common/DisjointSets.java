package myosintracker.common;

/** Union-find over the numbers from 0, reusable. A set's root is its smallest member. */
public final class DisjointSets {
    private final Ints parents = new Ints();

    public void reset(int count) {
        parents.clear();
        for (int i = 0; i < count; i++) {
            parents.add(i);
        }
    }

    /** Adds a set of one, and returns its member. */
    public int add() {
        parents.add(parents.size());
        return parents.size() - 1;
    }

    public int root(int member) {
        int node = member;
        while (parents.get(node) != node) {
            parents.set(node, parents.get(parents.get(node)));
            node = parents.get(node);
        }
        return node;
    }

    /** Returns the root of the united set. */
    public int unite(int first, int second) {
        int a = root(first);
        int b = root(second);
        parents.set(Math.max(a, b), Math.min(a, b));
        return Math.min(a, b);
    }
}
