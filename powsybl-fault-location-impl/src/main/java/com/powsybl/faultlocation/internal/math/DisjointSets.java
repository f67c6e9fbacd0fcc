package com.powsybl.faultlocation.internal.math;

import java.util.HashMap;
import java.util.Map;

/** Things that are joined into sets. Each is in a set of its own until then. */
public final class DisjointSets<T> {

    private final Map<T, T> parents = new HashMap<>();

    public void join(T one, T other) {
        T first = find(one);
        T second = find(other);
        if (!first.equals(second)) {
            parents.put(second, first);
        }
    }

    /** The member that stands for a thing's set. */
    public T find(T member) {
        T root = member;
        for (T parent = parents.get(root); parent != null; parent = parents.get(root)) {
            root = parent;
        }
        for (T passed = member; !passed.equals(root);) {
            passed = parents.put(passed, root);
        }
        return root;
    }
}
