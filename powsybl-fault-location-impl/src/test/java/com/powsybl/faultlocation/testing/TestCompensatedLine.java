package com.powsybl.faultlocation.testing;

import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.internal.signal.Waveforms;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A fault to earth on a series-compensated line, integrated in time so that it rings and its varistors clamp as real ones do. The line has
 * no capacitance to earth, and no breaker opens.
 *
 * <pre>
 * E1 ─ Z1 ─ VT, CT ─ line ─ bank ─ line ─┬─ line ─ CT, VT ─ Z2 ─ E2
 *                                      fault
 * </pre>
 *
 * Each setter changes this object and returns it.
 */
public final class TestCompensatedLine {

    public static final TestLine LINE = TestLine.of("L", 400, 250, TestLine.OVERHEAD_400.lumped());

    private static final double OMEGA = 2 * Math.PI * 50;
    private static final double PEAK_VOLTS = 400e3 * Math.sqrt(2.0 / 3);
    private static final double LOAD_ANGLE = Math.toRadians(12);
    private static final double SOURCE_X_OVER_R = 12;

    /** In ohms: a sound phase's leak to earth at the fault's place. */
    private static final double INSULATION = 1e7;

    /** In seconds. Backward Euler at this step adds a resistance of less than a thousandth of each reactance. */
    private static final double STEP = 5e-6;
    private static final int STEPS_PER_SAMPLE = 100;
    private static final double BEFORE = 0.1;
    private static final double AFTER = 0.12;

    /** A varistor's current rises as this power of its voltage. */
    private static final double VARISTOR_EXPONENT = 30;

    private final double[] sourceOhms = {20, 30};
    private double bankPlace;
    private double bankOhms = 35;
    private double protectiveLevel = 4000;
    private double gapDelay = Double.POSITIVE_INFINITY;
    private boolean voltagesOnLineSide;
    private FaultType type = FaultType.AG;
    private double place = 0.5;
    private double resistance = 3;

    /** @param share of the line from side 1 */
    public TestCompensatedLine bank(double share, double ohms) {
        bankPlace = share;
        bankOhms = ohms;
        return this;
    }

    /** The RMS amperes whose crest voltage drives as many amperes through the varistor. */
    public TestCompensatedLine protectiveLevel(double amperes) {
        protectiveLevel = amperes;
        return this;
    }

    /** A gap bypasses each phase so many seconds after its voltage first reaches the protective level. */
    public TestCompensatedLine gap(double seconds) {
        gapDelay = seconds;
        return this;
    }

    /** Side 1's voltage transformers are on the line's side of a bank there. */
    public TestCompensatedLine voltagesOnLineSide() {
        voltagesOnLineSide = true;
        return this;
    }

    /** The reactances of the two sources, in all sequences. */
    public TestCompensatedLine sources(double ohms1, double ohms2) {
        sourceOhms[0] = ohms1;
        sourceOhms[1] = ohms2;
        return this;
    }

    /** Each faulted phase goes to earth through the resistance. */
    public TestCompensatedLine fault(FaultType faultType, double share, double ohms) {
        type = faultType;
        place = share;
        resistance = ohms;
        return this;
    }

    /** The records of side 1 and side 2, from ideal recorders. */
    public List<Waveforms> records() {
        RealMatrix inductance = loops(LINE.sections().get(0).values().x1(), LINE.sections().get(0).values().x0(), 1).scalarMultiply(1 / OMEGA);
        List<RealMatrix> solvers = Stream.of(false, true).map(faulted -> MatrixUtils.inverse(inductance.scalarMultiply(1 / STEP)
                .add(resistances(faulted)))).toList();
        int bankLoop = bankPlace <= place ? 0 : 3;
        double[] currents = new double[6];
        double[] bank = new double[3];
        double[] fires = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
        startSteady(currents, bank, bankLoop);
        int samples = (int) Math.round((BEFORE + AFTER) / STEP / STEPS_PER_SAMPLE);
        double[][] channels = new double[12][samples];
        for (int step = 1; step <= samples * STEPS_PER_SAMPLE; step++) {
            double time = step * STEP - BEFORE;
            double[] driving = inductance.operate(currents);
            for (int k = 0; k < 6; k++) {
                driving[k] = driving[k] / STEP + emf(k, time) - (k / 3 == bankLoop / 3 ? bank[k % 3] : 0);
            }
            double[] next = solvers.get(time > 0 ? 1 : 0).operate(driving);
            for (int phase = 0; phase < 3; phase++) {
                double crest = Math.sqrt(2) * protectiveLevel * bankOhms;
                double varistor = Math.signum(bank[phase]) * protectiveLevel * Math.pow(Math.abs(bank[phase]) / crest, VARISTOR_EXPONENT);
                fires[phase] = Math.min(fires[phase], Math.abs(bank[phase]) > 0.95 * crest ? time + gapDelay : Double.POSITIVE_INFINITY);
                bank[phase] = time > fires[phase] ? 0 : bank[phase] + STEP * OMEGA * bankOhms * (next[bankLoop + phase] - varistor);
            }
            for (int k = 0; k < 6 && step % STEPS_PER_SAMPLE == 0; k++) {
                double ohms = sourceOhms[k / 3];
                channels[k / 3 * 6 + k % 3][step / STEPS_PER_SAMPLE - 1] = emf(k, time) - ohms / SOURCE_X_OVER_R * next[k]
                        - ohms / OMEGA * (next[k] - currents[k]) / STEP - (k < 3 && voltagesOnLineSide ? bank[k] : 0);
                channels[k / 3 * 6 + 3 + k % 3][step / STEPS_PER_SAMPLE - 1] = next[k];
            }
            currents = next;
        }
        return List.of(waveforms(channels, 0), waveforms(channels, 6));
    }

    private static double emf(int loop, double time) {
        return PEAK_VOLTS * Math.cos(OMEGA * time + angle(loop));
    }

    private static double angle(int loop) {
        return 0.8 - loop / 3 * LOAD_ANGLE - 2 * Math.PI / 3 * (loop % 3);
    }

    /** The two loops from the sources to the fault, for values per km and a share of each source's reactance. */
    private RealMatrix loops(double positive, double zero, double ofSource) {
        RealMatrix matrix = new Array2DRowRealMatrix(6, 6);
        for (int row = 0; row < 6; row++) {
            double km = LINE.km() * (row < 3 ? place : 1 - place);
            for (int column = row / 3 * 3; column < row / 3 * 3 + 3; column++) {
                matrix.setEntry(row, column, km * (zero - positive) / 3 + (row == column ? km * positive + ofSource * sourceOhms[row / 3] : 0));
            }
        }
        return matrix;
    }

    private RealMatrix resistances(boolean faulted) {
        RealMatrix matrix = loops(LINE.sections().get(0).values().r1(), LINE.sections().get(0).values().r0(), 1 / SOURCE_X_OVER_R);
        for (int row = 0; row < 6; row++) {
            for (int column = row % 3; column < 6; column += 3) {
                matrix.addToEntry(row, column, faulted && type.involves(row % 3) ? resistance : INSULATION);
            }
        }
        return matrix;
    }

    private void startSteady(double[] currents, double[] bank, int bankLoop) {
        TestLine.PerKm values = LINE.sections().get(0).values();
        double sources = sourceOhms[0] + sourceOhms[1];
        Complex impedance = new Complex(values.r1() * LINE.km() + sources / SOURCE_X_OVER_R, values.x1() * LINE.km() + sources - bankOhms);
        for (int phase = 0; phase < 3; phase++) {
            Complex load = ComplexUtils.polar2Complex(PEAK_VOLTS, angle(phase) - OMEGA * BEFORE)
                    .subtract(ComplexUtils.polar2Complex(PEAK_VOLTS, angle(3 + phase) - OMEGA * BEFORE)).divide(impedance);
            currents[phase] = load.getReal();
            currents[3 + phase] = -load.getReal();
            bank[phase] = (bankLoop == 0 ? 1 : -1) * bankOhms * load.getImaginary();
        }
    }

    private static Waveforms waveforms(double[][] channels, int first) {
        List<String> names = List.of("VA", "VB", "VC", "IA", "IB", "IC");
        List<Waveforms.Trace> traces = IntStream.range(0, 6).mapToObj(k -> new Waveforms.Trace(names.get(k), channels[first + k], 0)).toList();
        return new Waveforms(Optional.of(LocalDateTime.of(2026, 3, 14, 9, 26, 53)), OptionalDouble.of(50),
                IntStream.range(0, channels[0].length).mapToDouble(k -> k * STEP * STEPS_PER_SAMPLE).toArray(), traces.subList(0, 3),
                traces.subList(3, 6), List.of());
    }
}
