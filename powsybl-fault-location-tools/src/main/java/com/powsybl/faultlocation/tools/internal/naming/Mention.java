package com.powsybl.faultlocation.tools.internal.naming;

/**
 * A place in a text that names something.
 *
 * @param named what it names
 * @param from the first of its words
 * @param to the word after its last
 */
public record Mention<T>(T named, int from, int to, Likeness likeness) {

    public boolean covers(Mention<?> other) {
        return from <= other.from && other.to <= to;
    }

    public boolean overlaps(Mention<?> other) {
        return from < other.to && other.from < to;
    }

    /** Whether this is the better reading of the other's words: NORTH HILL names North Hill and not North. */
    public boolean outranks(Mention<?> other) {
        int closer = other.likeness.compareTo(likeness);
        return covers(other) && (closer > 0 || closer == 0 && !other.covers(this));
    }
}
