package com.powsybl.faultlocation.internal.signal;

public final class Tune {
    private Tune() {
    }

    public static double get(String name, double usual) {
        return Double.parseDouble(System.getProperty(name, Double.toString(usual)));
    }

    public static void log(int level, String format, Object... values) {
        if (Integer.getInteger("dbg", 0) >= level) {
            System.out.println(String.format(format, values));
        }
    }

    public static void dump(String name, Waveforms w) {
        if (System.getProperty("dump") != null) {
            try (java.io.PrintWriter out = new java.io.PrintWriter(System.getProperty("dump") + "/" + name + ".txt")) {
                for (int i = 0; i < w.times().length; i++) {
                    out.print(w.times()[i]);
                    for (Waveforms.Trace t : w.currents()) {
                        out.print(" " + t.values()[i]);
                    }
                    for (Waveforms.Trace t : w.voltages()) {
                        out.print(" " + t.values()[i]);
                    }
                    out.println();
                }
            } catch (java.io.IOException e) {
                throw new IllegalStateException(e);
            }
        }
    }
}
