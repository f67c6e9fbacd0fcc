package com.powsybl.faultlocation.internal.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The unknowns of one evaluation of the equations. The free ones are the distance, the fault resistance and an angle for each further
 * clock. The others are errors with a normal prior around zero, which the equations ask for by name, each once.
 */
public final class Unknowns {

    private final Tape tape;
    private final List<Unknown> freeNames;
    private final double[] free;
    private final Term[] freeTerms;
    private final Errors start;
    private final Map<Unknown, Integer> slots = new HashMap<>(256);
    private final BitSet logarithmic = new BitSet();
    private final Map<ErrorHypothesis, BitSet> byHypothesis = new HashMap<>(0);
    private int count;
    private int uninformed;
    private double[] values = new double[160];
    private double[] sigmas = new double[160];

    /** For each error, twice its step on the tape, and one more if it is the imaginary part of that step. */
    private int[] steps = new int[160];

    /**
     * Starts an evaluation.
     *
     * @param free the present value of each free unknown
     * @param start the errors' present values; one that it lacks is zero
     */
    Unknowns(Tape tape, List<Unknown> freeNames, double[] free, Errors start) {
        this.tape = tape;
        this.freeNames = freeNames;
        this.free = free;
        this.start = start;
        tape.clear();
        freeTerms = new Term[free.length];
        Arrays.setAll(freeTerms, k -> leaf(free[k], 0));
    }

    private Term leaf(double re, double im) {
        return new Term(tape, tape.record(Tape.CONSTANT, 0, 0, Tape.CONSTANT, 0, 0), re, im);
    }

    public Term free(Unknown name) {
        return freeTerms[freeNames.indexOf(name)];
    }

    public Term constant(double value) {
        return new Term(tape, Tape.CONSTANT, value, 0);
    }

    /** A real error. With a standard deviation of zero it is known, and costs the fit nothing. */
    public Term real(Unknown name, double sigma) {
        if (sigma == 0) {
            return constant(0);
        }
        Integer slot = enter(name);
        Term term = leaf(slot == null ? 0 : start.values()[slot], 0);
        register(name, 2 * term.step(), term.re(), sigma);
        return term;
    }

    /** A complex error, with the same standard deviation in both parts. */
    public Term complex(Unknown name, double sigma) {
        return sigma == 0 ? constant(0) : complex(name, sigma, sigma);
    }

    public Term complex(Unknown name, double realSigma, double imaginarySigma) {
        Integer slot = enter(name);
        Term term = slot == null ? leaf(0, 0) : leaf(start.values()[slot], start.values()[slot + 1]);
        register(name, 2 * term.step(), term.re(), realSigma);
        register(name, 2 * term.step() + 1, term.im(), imaginarySigma);
        return term;
    }

    /** A positive factor near 1, whose logarithm has a standard deviation. */
    public Term factor(Unknown name, double sigma) {
        logarithmic.set(count, sigma != 0);
        return real(name, sigma).exp();
    }

    /** A complex factor near 1, with the standard deviations of its modulus as a share and of its angle in radians. */
    public Term gain(Unknown name, double modulusSigma, double angleSigma) {
        logarithmic.set(count, count + 2);
        return complex(name, modulusSigma, angleSigma).exp();
    }

    /** Makes a term from errors that only a hypothesis allows. */
    public Term under(ErrorHypothesis hypothesis, Supplier<Term> errors) {
        int first = count;
        Term term = errors.get();
        byHypothesis.computeIfAbsent(hypothesis, any -> new BitSet()).set(first, count);
        return term;
    }

    Map<ErrorHypothesis, BitSet> errorsByHypothesis() {
        return byHypothesis;
    }

    /** Gives an error the next slot, and returns the slot of its starting value if it has one. */
    private Integer enter(Unknown name) {
        if (slots.put(name, count) != null) {
            throw new IllegalStateException("The equations name " + name + " twice");
        }
        return start.slots().get(name);
    }

    private void register(Unknown name, int step, double value, double sigma) {
        if (count == steps.length) {
            steps = Arrays.copyOf(steps, 2 * count);
            values = Arrays.copyOf(values, 2 * count);
            sigmas = Arrays.copyOf(sigmas, 2 * count);
        }
        uninformed += name.kind().isUninformed() ? 1 : 0;
        steps[count] = step;
        values[count] = value;
        sigmas[count++] = sigma;
    }

    /** The number of real errors; a complex one counts twice. */
    int count() {
        return count;
    }

    int freeCount() {
        return free.length;
    }

    /** How many real equations it takes to find the unknowns that have no prior to speak of. */
    int spentEquations() {
        return free.length + uninformed;
    }

    double freeValue(int which) {
        return free[which];
    }

    double value(int error) {
        return values[error];
    }

    double sigma(int error) {
        return sigmas[error];
    }

    boolean isLogarithmic(int error) {
        return logarithmic.get(error);
    }

    /** How far the errors are from other values that {@link #named} has named, as a sum of squares in their standard deviations. */
    double squaredWayTo(Errors others) {
        double sum = 0;
        for (int k = 0; k < count; k++) {
            double way = (others.values()[k] - values[k]) / sigmas[k];
            sum += way * way;
        }
        return sum;
    }

    /** Puts names to a value for each error of this evaluation. */
    Errors named(double[] errors, boolean cutShort) {
        return new Errors(slots, errors, cutShort);
    }

    /** A term's real and imaginary part, to first order in the unknowns. */
    List<Row> linearize(Term term) {
        double[] adjoints = tape.sweep(term.step());
        double[] re = new double[count];
        double[] im = new double[count];
        double offsetRe = term.re();
        double offsetIm = term.im();
        for (int k = 0; k < count; k++) {
            int step = steps[k];
            double slopeRe = (step & 1) == 0 ? adjoints[step] : -adjoints[step];
            double slopeIm = adjoints[step ^ 1];
            offsetRe -= slopeRe * values[k];
            offsetIm -= slopeIm * values[k];
            re[k] = slopeRe * sigmas[k];
            im[k] = slopeIm * sigmas[k];
        }
        double[] freeRe = new double[free.length];
        double[] freeIm = new double[free.length];
        for (int k = 0; k < free.length; k++) {
            freeRe[k] = adjoints[2 * k];
            freeIm[k] = adjoints[2 * k + 1];
        }
        return List.of(new Row(offsetRe, freeRe, re), new Row(offsetIm, freeIm, im));
    }

    /**
     * A real quantity to first order.
     *
     * @param offset its value at the present free unknowns, with every error at zero
     * @param free its derivative with respect to each free unknown
     * @param errors its change for one standard deviation of each error
     */
    record Row(double offset, double[] free, double[] errors) {
    }
}
