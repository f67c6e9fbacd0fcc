package com.powsybl.faultlocation.iidm.internal.network;

import com.powsybl.commons.PowsyblException;
import com.powsybl.faultlocation.internal.grid.Grid;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.line.LineSection;
import com.powsybl.faultlocation.internal.sequence.Equipment;
import com.powsybl.faultlocation.internal.sequence.SequenceNetworks;
import com.powsybl.iidm.network.EnergySource;
import com.powsybl.iidm.network.Generator;
import com.powsybl.iidm.network.Injection;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.TwoSides;
import com.powsybl.iidm.network.VoltageLevel;
import com.powsybl.iidm.network.extensions.GeneratorFortescue;
import com.powsybl.iidm.network.extensions.GeneratorShortCircuit;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * Copies what the working variant has in service, for the sequence networks. The lines' models do not depend on the variant, so they and the
 * networks are built only when an incident asks for them.
 */
public final class NetworkEquipment {

    private static final Logger LOGGER = LoggerFactory.getLogger(NetworkEquipment.class);

    private static final double VOLTS_PER_KV = 1000;

    /** A machine's reactance falls to the subtransient one in a fault's first cycles, and that is about this share of the transient one. */
    private static final double SUBTRANSIENT_SHARE = 0.7;

    private final Network network;
    private final LineModels models;
    private final Equipment equipment = new Equipment();
    private final Set<String> buses = new HashSet<>();
    private final List<Switched> lines = new ArrayList<>();

    /** A line as its switches stand. */
    private record Switched(NetworkLine line, Grid.Line ends, boolean closed1, boolean closed2) {
    }

    public NetworkEquipment(Network network, Grid grid, LineModels models) {
        this.network = network;
        this.models = models;
        NetworkLine.all(network).forEach(line -> addEnds(line, grid.line(line.id())));
        NetworkTransformers transformers = new NetworkTransformers(equipment, this::bus);
        network.getTwoWindingsTransformers().forEach(transformers::add);
        network.getThreeWindingsTransformers().forEach(transformers::add);
        inService(network.getGeneratorStream(), this::addGenerator);
        inService(network.getLoadStream(), (load, bus) -> equipment.load(bus, load.getP0(), load.getQ0()));
        inService(network.getShuntCompensatorStream().filter(shunt -> shunt.findSectionCount().isPresent()),
                (shunt, bus) -> equipment.shunt(bus, shunt.getB()));
        inService(network.getBatteryStream(), (battery, bus) -> equipment.converter(bus, battery.getMaxP()));
        inService(network.getHvdcConverterStationStream(), (station, bus) -> equipment.converter(bus,
                station.getHvdcLine() == null ? 0 : station.getHvdcLine().getMaxP()));
        inService(network.getStaticVarCompensatorStream(), (compensator, bus) -> equipment.converter(bus,
                (compensator.getBmax() - compensator.getBmin()) / 2 * Math.pow(compensator.getTerminal().getVoltageLevel().getNominalV(), 2)));
    }

    private <T extends Injection<?>> void inService(Stream<T> injections, BiConsumer<T, String> add) {
        injections.filter(injection -> injection.getTerminal().isConnected())
                .forEach(injection -> add.accept(injection, bus(injection.getTerminal())));
    }

    /** The id of a terminal's bus, which is added if it is new. */
    private String bus(Terminal terminal) {
        String id = NetworkGrid.busId(terminal);
        if (buses.add(id)) {
            VoltageLevel level = terminal.getVoltageLevel();
            Optional<Complex> voltage = NetworkGrid.busOf(terminal)
                    .filter(bus -> bus.getV() > 0 && Double.isFinite(bus.getV() + bus.getAngle()))
                    .map(bus -> ComplexUtils.polar2Complex(VOLTS_PER_KV * bus.getV() / Math.sqrt(3), Math.toRadians(bus.getAngle())));
            equipment.bus(id, VOLTS_PER_KV * level.getNominalV(), voltage, NetworkGrid.isJunction(level));
        }
        return id;
    }

    private void addEnds(NetworkLine line, Grid.Line ends) {
        Stream.of(TwoSides.values()).flatMap(side -> line.terminal(side).stream()).forEach(this::bus);
        if (line.isDangling()) {
            equipment.bus(ends.bus2().id(), VOLTS_PER_KV * line.nominalKv(TwoSides.ONE), Optional.empty(), ends.bus2().junction());
            equipment.boundary(ends.bus2().id());
        }
        lines.add(new Switched(line, ends, line.terminal(TwoSides.ONE).orElseThrow().isConnected(),
                line.terminal(TwoSides.TWO).map(Terminal::isConnected).orElse(true)));
    }

    /** A generator with no output and no voltage control is stopped, though its breaker may be closed in the file. */
    private void addGenerator(Generator generator, String bus) {
        if (generator.getEnergySource() == EnergySource.WIND || generator.getEnergySource() == EnergySource.SOLAR) {
            equipment.converter(bus, generator.getMaxP());
        } else if (generator.getTargetP() != 0 || generator.isVoltageRegulatorOn()) {
            equipment.machine(bus, generator.getMaxP(), stated(generator));
        }
    }

    private static Equipment.Machine stated(Generator generator) {
        Optional<GeneratorShortCircuit> reactances = Optional.ofNullable(generator.getExtension(GeneratorShortCircuit.class));
        Optional<GeneratorFortescue> sequences = Optional.ofNullable(generator.getExtension(GeneratorFortescue.class));
        double stepUp = reactances.map(GeneratorShortCircuit::getStepUpTransformerX).filter(x -> x > 0).orElse(0.0);
        return new Equipment.Machine(
                reactances.flatMap(own -> ohms(0, own.getDirectSubtransX()).or(() -> ohms(0, SUBTRANSIENT_SHARE * own.getDirectTransX())))
                        .map(z -> z.add(new Complex(0, stepUp))),
                sequences.flatMap(own -> ohms(own.getRn(), own.getXn())).map(z -> z.add(new Complex(0, stepUp))),
                stepUp > 0 ? Optional.of(new Complex(0, -1 / stepUp)) : sequences.flatMap(own -> !own.isGrounded() ? Optional.of(Complex.ZERO)
                        : ohms(own.getRz(), own.getXz()).map(z -> z.add(new Complex(3 * own.getGroundingR(), 3 * own.getGroundingX()))
                        .reciprocal())));
    }

    /** Empty unless the reactance is stated. */
    private static Optional<Complex> ohms(double r, double x) {
        return x > 0 && Double.isFinite(x) ? Optional.of(new Complex(r > 0 ? r : 0, x)) : Optional.empty();
    }

    /** Builds the networks, once. They are empty if their equations have no solution. */
    public Optional<SequenceNetworks> build() {
        synchronized (network.getNetwork()) {
            lines.forEach(this::addLine);
        }
        try {
            return Optional.of(new SequenceNetworks(equipment));
        } catch (SingularMatrixException e) {
            LOGGER.warn("The sequence networks of {} are singular, so no fault is placed from its neighbours' records", network.getId());
            return Optional.empty();
        }
    }

    /** A line on which no fault can be located still carries current, as the network's own series impedance says. */
    private void addLine(Switched line) {
        String bus1 = line.ends.bus1().id();
        String bus2 = line.ends.bus2().id();
        LineModel model;
        try {
            model = models.of(line.line.element());
        } catch (PowsyblException e) {
            model = new LineModel(line.line.id(), VOLTS_PER_KV * line.line.nominalKv(TwoSides.ONE), OptionalDouble.empty(),
                    List.of(new LineSection(1, line.line.impedance(), Complex.ZERO, Optional.empty(), Optional.empty())), false, Optional.empty());
            equipment.flaw("line " + line.line.id() + " is taken as a bare impedance (" + e.getMessage() + ")", bus1, bus2);
        }
        equipment.line(model, bus1, bus2, line.closed1, line.closed2);
    }
}
