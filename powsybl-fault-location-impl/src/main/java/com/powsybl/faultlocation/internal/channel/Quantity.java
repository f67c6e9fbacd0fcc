package com.powsybl.faultlocation.internal.channel;

/** What a channel measures. */
public enum Quantity {
    VOLTAGE("voltage", "va, vb and vc"),
    CURRENT("current", "ia, ib and ic"),
    /** Frequency, power, an angle, or a value per unit. */
    OTHER("other", ""),
    UNKNOWN("unknown", "");

    private final String word;
    private final String columns;

    Quantity(String word, String columns) {
        this.word = word;
        this.columns = columns;
    }

    String word() {
        return word;
    }

    /** The columns of the measurement points that name its channels. */
    String columns() {
        return columns;
    }
}
