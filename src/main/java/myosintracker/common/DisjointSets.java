package myosintracker.common;

import org.scijava.util.IntArray;

/** Union-find over the numbers from 0, reusable. A set's root is its smallest member. */
public final class DisjointSets {
    private final IntArray parents = new IntArray();

    public void reset(int count) {
        parents.clear();
        for (int i = 0; i < count; i++) {
            parents.addValue(i);
        }
    }

    /** Adds a set of one, and returns its member. */
    public int add() {
        parents.addValue(parents.size());
        return parents.size() - 1;
    }

    public int root(int member) {
        int node = member;
        while (parents.getValue(node) != node) {
            parents.setValue(node, parents.getValue(parents.getValue(node)));
            node = parents.getValue(node);
        }
        return node;
    }

    /** Returns the root of the united set. */
    public int unite(int first, int second) {
        int a = root(first);
        int b = root(second);
        parents.setValue(Math.max(a, b), Math.min(a, b));
        return Math.min(a, b);
    }
}
