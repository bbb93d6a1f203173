package myosintracker.common;

import java.util.Arrays;

/** Union-find over the numbers from 0, reusable. A set's root is its smallest member. */
public final class DisjointSets {
    private int[] parents = new int[0];
    private int size;

    public void reset(int count) {
        size = 0;
        while (size < count) {
            add();
        }
    }

    /** Adds a set of one, and returns its member. */
    public int add() {
        if (size == parents.length) {
            parents = Arrays.copyOf(parents, 2 * size + 1);
        }
        parents[size] = size;
        return size++;
    }

    public int root(int member) {
        int node = member;
        while (parents[node] != node) {
            parents[node] = parents[parents[node]];
            node = parents[node];
        }
        return node;
    }

    /** Returns the root of the united set. */
    public int unite(int first, int second) {
        int a = root(first);
        int b = root(second);
        parents[Math.max(a, b)] = Math.min(a, b);
        return Math.min(a, b);
    }
}
