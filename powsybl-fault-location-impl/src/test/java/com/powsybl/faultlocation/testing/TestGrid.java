package com.powsybl.faultlocation.testing;

import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A small three-phase grid for the forward model. A {@link TestScenario} puts faults on it, and gives the phasors and the records.
 *
 * <pre>
 * TestGrid tee = new TestGrid().source("A", 1, 0).source("B", 2, 10).junction("T").earthedLoad("C", 60, 15, 80)
 *         .line(TestLine.paper(40).withId("AT"), "A", "T")
 *         .line(TestLine.paper(60).withId("TB"), "T", "B")
 *         .line(TestLine.paper(15).withId("TC"), "T", "C");
 * </pre>
 *
 * A bus exists once a branch names it. The whole grid has the nominal voltage and frequency of its first line. Each end of each branch has a
 * breaker, and CTs and VTs on the branch's side of it. Each method that adds an element changes this object and returns it.
 */
public final class TestGrid {

    /** The papers' source, in ohms. */
    private static final Complex SOURCE_Z1 = new Complex(1.312, 15);
    private static final Complex SOURCE_Z0 = new Complex(2.334, 26.6);

    private final List<Element> elements = new ArrayList<>();

    /** A part of the grid. */
    public sealed interface Element {
    }

    /** A line or a series bank, with side 1 at {@code bus1}. */
    public sealed interface Branch extends Element {

        String id();

        String bus1();

        String bus2();

        default String bus(TwoSides side) {
            return side == TwoSides.ONE ? bus1() : bus2();
        }
    }

    public record Line(TestLine data, String bus1, String bus2) implements Branch {

        @Override
        public String id() {
            return data.id();
        }
    }

    public record Bank(TestBank data, String bus1, String bus2) implements Branch {

        @Override
        public String id() {
            return data.id();
        }
    }

    /** A voltage behind sequence impedances in ohms, which do not follow the frequency. */
    public record Source(String bus, Complex z1, Complex z0, double perUnit, double lagDegrees) implements Element {
    }

    /** A constant admittance that draws this power at the nominal voltage. {@code x0} is in ohms, and infinite with no earthed neutral. */
    public record Load(String bus, double mw, double mvar, double x0) implements Element {
    }

    public record BusReactor(String bus, double mvar) implements Element {
    }

    public record LineReactor(String line, TwoSides side, double mvar) implements Element {
    }

    public record Junction(String bus) implements Element {
    }

    /** Side 1 of {@code other} lies beside {@code line}, {@code fromKm} from that line's side 1. */
    public record Coupling(String line, String other, Mutual mutual, double fromKm) implements Element {
    }

    /** The mutual values of two circuits: zero sequence in Ω/km and nF/km, and the positive-sequence reactance in Ω/km. */
    public record Mutual(double r0, double x0, double c0, double x1) {

        /** Two circuits on the same towers. */
        public static final Mutual SAME_TOWERS = new Mutual(0.2, 0.63, 2, 0.01);
    }

    /** One end of a branch. */
    public record End(String branch, TwoSides side) {
    }

    public TestGrid line(TestLine line, String bus1, String bus2) {
        return add(new Line(line, bus1, bus2));
    }

    /**
     * A series capacitor, which is a branch of its own as in IIDM: join it to its line at a {@link #junction}. Record the bank's end for VTs
     * on the busbar's side of the bank, and the line's end for VTs on the line's side.
     */
    public TestGrid bank(TestBank bank, String bus1, String bus2) {
        return add(new Bank(bank, bus1, bus2));
    }

    /** A source at the nominal voltage, whose impedance is a multiple of the papers' source (15 Ω). */
    public TestGrid source(String bus, double scale, double lagDegrees) {
        return source(bus, scale, lagDegrees, 1);
    }

    public TestGrid source(String bus, double scale, double lagDegrees, double perUnit) {
        return add(new Source(bus, SOURCE_Z1.multiply(scale), SOURCE_Z0.multiply(scale), perUnit, lagDegrees));
    }

    /** A load that passes no zero sequence. */
    public TestGrid load(String bus, double mw, double mvar) {
        return earthedLoad(bus, mw, mvar, Double.POSITIVE_INFINITY);
    }

    /** A load behind an earthed star-delta transformer, which feeds zero sequence through {@code x0} ohms. */
    public TestGrid earthedLoad(String bus, double mw, double mvar, double x0) {
        return add(new Load(bus, mw, mvar, x0));
    }

    /** A solidly earthed shunt reactor on a bus. */
    public TestGrid reactor(String bus, double mvar) {
        return add(new BusReactor(bus, mvar));
    }

    /** A solidly earthed shunt reactor at a line's end, whose current the line's CTs include. */
    public TestGrid reactor(String line, TwoSides side, double mvar) {
        return add(new LineReactor(line, side, mvar));
    }

    /** Marks a bus as a point where branches meet outside any substation. It changes nothing electrically. */
    public TestGrid junction(String bus) {
        return add(new Junction(bus));
    }

    /** Two lines run side by side from their sides 1, as far as the shorter one goes. */
    public TestGrid couple(String line, String other, Mutual mutual) {
        return couple(line, other, mutual, 0);
    }

    /** {@code other} runs beside {@code line} in the same direction, from some km along it. One line may have several others beside it. */
    public TestGrid couple(String line, String other, Mutual mutual, double fromKm) {
        if (isCoupled(other)) {
            throw new IllegalArgumentException(other + " is coupled already, so name it first");
        }
        return add(new Coupling(line(line).id(), line(other).id(), mutual, fromKm));
    }

    /** Adds any element, such as a source with impedances of its own. */
    public TestGrid add(Element element) {
        if (element instanceof Branch added && all(Branch.class).stream().anyMatch(branch -> branch.id().equals(added.id()))) {
            throw new IllegalArgumentException("The grid already has a branch " + added.id());
        }
        elements.add(element);
        return this;
    }

    public TestGrid copy() {
        TestGrid copy = new TestGrid();
        copy.elements.addAll(elements);
        return copy;
    }

    /** The elements of one kind, in the order in which they were added. */
    public <T extends Element> List<T> all(Class<T> kind) {
        return elements.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    public List<String> buses() {
        return all(Branch.class).stream().flatMap(branch -> Stream.of(branch.bus1(), branch.bus2())).distinct().toList();
    }

    public boolean isJunction(String bus) {
        return elements.contains(new Junction(bus));
    }

    /** The ends of all branches: side 1 and side 2 of the first, then of the second. */
    public List<End> ends() {
        return all(Branch.class).stream().flatMap(branch -> Stream.of(TwoSides.values()).map(side -> new End(branch.id(), side))).toList();
    }

    /** The ends of the branches at a bus. */
    public List<End> feeders(String bus) {
        return ends().stream().filter(end -> bus(end).equals(bus)).toList();
    }

    public String bus(End end) {
        return all(Branch.class).get(indexOf(end) / 2).bus(end.side());
    }

    public TestLine line(String id) {
        return all(Line.class).stream().map(Line::data).filter(line -> line.id().equals(id)).findFirst()
                .orElseThrow(() -> new IllegalArgumentException("The grid has no line " + id));
    }

    /** A line's exact model, which says whether it has a parallel circuit. */
    public LineModel model(String line) {
        return line(line).model(isCoupled(line));
    }

    public double nominalKv() {
        return all(Line.class).get(0).data().nominalKv();
    }

    /** The nominal one, in Hz. */
    public double frequency() {
        return all(Line.class).get(0).data().frequency();
    }

    /** An end's place in {@link #ends}. */
    int indexOf(End end) {
        int index = ends().indexOf(end);
        if (index < 0) {
            throw new IllegalArgumentException("The grid has no branch " + end.branch());
        }
        return index;
    }

    private boolean isCoupled(String line) {
        return all(Coupling.class).stream().anyMatch(coupling -> coupling.line().equals(line) || coupling.other().equals(line));
    }
}
