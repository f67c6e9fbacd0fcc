package com.powsybl.faultlocation.benchmarks.accuracy;

import java.util.Locale;
import java.util.function.UnaryOperator;

/** The kinds of fault that are scored. Each is a circuit, with its lengths in km, and what sets its faults apart. */
enum Kind {
    LINE(Kind::line, Twist.NONE),
    HIGH_RESISTANCE(Kind::line, Twist.HIGH_RESISTANCE),
    CABLE_SECTION(layout -> layout.stations("A", "B").lineWithCable("A", "B", 20, 120), Twist.NONE),
    DOUBLE_CIRCUIT(layout -> line(layout).parallelCircuit(), Twist.NONE),
    ONE_VOLTAGE(Kind::line, Twist.VOLTAGES_LOST),
    ONE_END(Kind::line, Twist.RECORD_LOST),
    CHAIN(layout -> layout.stations("A", "B").line("A", "j", 10, 100).line("j", "B", 10, 100), Twist.NONE),
    TEE(layout -> tee(layout).stations("C"), Twist.NONE),
    TEE_RECORD_LOST(layout -> tee(layout).stations("C"), Twist.RECORD_LOST),
    TAPPED_LOAD(layout -> tee(layout).load("C"), Twist.NONE),
    TAPPED_SOURCE(layout -> tee(layout).source("C"), Twist.NONE),
    BANK_AT_AN_END(Kind::compensated, Twist.NONE),
    BANK_MID_LINE(layout -> layout.stations("A", "B").line("A", "j", 75, 175).line("k", "B", 75, 175).bank("j", "k"), Twist.NONE),
    BEHIND_A_LINE(Kind::line, Twist.ON_A_BUSBAR),
    BEHIND_A_TEE(layout -> tee(layout).stations("C"), Twist.ON_A_BUSBAR),
    BEHIND_A_BANK(Kind::compensated, Twist.ON_A_BUSBAR);

    /** How a fault and its records differ from the ordinary. What is lost is lost at one terminal. */
    enum Twist {
        NONE, HIGH_RESISTANCE, VOLTAGES_LOST, RECORD_LOST, ON_A_BUSBAR
    }

    private final UnaryOperator<Layout> layout;
    private final Twist twist;

    Kind(UnaryOperator<Layout> layout, Twist twist) {
        this.layout = layout;
        this.twist = twist;
    }

    Layout layout(Dice dice) {
        return layout.apply(new Layout(dice));
    }

    boolean has(Twist what) {
        return twist == what;
    }

    /** The name on the command line. */
    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static Layout line(Layout layout) {
        return layout.stations("A", "B").line("A", "B", 20, 250);
    }

    /** The VTs at A are on the busbar's side of the bank. */
    private static Layout compensated(Layout layout) {
        return layout.stations("A", "B").line("j", "B", 150, 350).bank("A", "j");
    }

    private static Layout tee(Layout layout) {
        return layout.stations("A", "B").line("A", "t", 10, 100).line("t", "B", 10, 100).line("t", "C", 2, 50);
    }
}
