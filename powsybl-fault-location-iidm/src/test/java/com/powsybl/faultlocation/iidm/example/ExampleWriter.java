package com.powsybl.faultlocation.iidm.example;

import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.internal.line.LineSection;
import com.powsybl.faultlocation.internal.phasor.EndState;
import com.powsybl.faultlocation.internal.phasor.EndStates;
import com.powsybl.faultlocation.testing.TestFault;
import com.powsybl.faultlocation.testing.TestRecord;
import com.powsybl.faultlocation.testing.TestRecorder;
import com.powsybl.faultlocation.testing.TestScenario;
import com.powsybl.iidm.network.TwoSides;
import com.powsybl.iidm.network.extensions.Coordinate;
import com.powsybl.iidm.serde.ExportOptions;
import com.powsybl.iidm.serde.NetworkSerDe;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the files of the examples folder: an afternoon's storm over the {@link ExampleGrid}. */
final class ExampleWriter {

    /**
     * One fault.
     *
     * @param distance the share of the length from side 1; NaN for the busbar behind side 2
     * @param recorded the ends whose records arrived; none if the fault is given as phasors
     */
    record Incident(ExampleGrid.Link link, String time, FaultType type, double distance, double ohms, List<TwoSides> recorded) {

        TestFault fault() {
            TestFault fault = link.between(source(link.side1()), source(link.side2())).type(type).resistance(ohms)
                    .time(LocalDateTime.parse("2026-03-14T" + time)).frequency(49.98).inceptionAngle(20 + 10 * ohms).trips(0.062, 0.075);
            if (type.getPhaseCount() == 1 && link.line().nominalKv() == 400) {
                fault.singlePole();
            }
            return Double.isNaN(distance) ? fault.behind(TwoSides.TWO) : fault.at(distance);
        }
    }

    private static final List<TwoSides> BOTH = List.of(TwoSides.values());

    static final List<Incident> INCIDENTS = List.of(
            new Incident(ExampleGrid.NORTHGATE_MILLBROOK, "14:07:31.248", FaultType.AG, 0.37, 12, BOTH),
            new Incident(ExampleGrid.HIGHFELL_STONEBRIDGE, "14:32:05.910", FaultType.BC, 0.71, 4, BOTH),
            new Incident(ExampleGrid.MILLBROOK_STONEBRIDGE, "14:58:47.082", FaultType.ABC, 0.84, 1.5, BOTH),
            new Incident(ExampleGrid.MILLBROOK_RIVERTON, "15:11:19.566", FaultType.BG, Double.NaN, 2, BOTH),
            new Incident(ExampleGrid.RIVERTON_HARBOUR, "15:26:52.731", FaultType.CG, 0.55, 25, BOTH),
            new Incident(ExampleGrid.STONEBRIDGE_HARBOUR, "15:49:08.304", FaultType.ABG, 0.28, 3, List.of(TwoSides.ONE)),
            new Incident(ExampleGrid.NORTHGATE_HIGHFELL, "16:15:40.120", FaultType.CAG, 0.46, 6, List.of()));

    /** A substation's recorders: samples for each second, the seconds by which their clock is ahead, and their kind of file. */
    private record Station(double rate, double clockError, String extension) {
    }

    private static final Map<String, Station> STATIONS = Map.of(
            "NORTHGATE", new Station(4000, 0, ".cff"), "HIGHFELL", new Station(2400, 0.0042, ".cfg"),
            "MILLBROOK", new Station(2000, -1.7318, ".cfg"), "STONEBRIDGE", new Station(3200, 0.2641, ".cff"),
            "RIVERTON", new Station(1600, 12.4077, ".cfg"), "HARBOUR", new Station(1000, -0.0563, ".cfg"),
            "QUARRY", new Station(1200, 3.0915, ".cfg"));

    private static final double SPAN_KM = 0.45;

    private ExampleWriter() {
    }

    static void write(Path folder) throws IOException {
        Files.createDirectories(folder);
        NetworkSerDe.write(ExampleNetwork.create(), new ExportOptions().setVersion("1.14"), folder.resolve("network.xiidm"));
        table(folder.resolve("measurement-points.csv"), "line_id,side,station_name,device_id", links().flatMap(link -> BOTH.stream()
                .filter(side -> link.end(side) != ExampleTee.OAK)
                .map(side -> row("%s,%d,%s,%s", link.line().id(), side.getNum(), link.end(side).station(), device(link, side)))));
        table(folder.resolve("line-data.csv"), "line_id,length_km,r,x,b,r0,x0,b0", links().flatMap(ExampleWriter::sections));
        table(folder.resolve("towers.csv"), "line_id,tower,km,latitude,longitude", links().flatMap(ExampleWriter::towers));
        table(folder.resolve("phasors.csv"), "line_id,side,time,state,va,va_deg,vb,vb_deg,vc,vc_deg,ia,ia_deg,ib,ib_deg,ic,ic_deg",
                INCIDENTS.stream().filter(incident -> incident.recorded.isEmpty()).flatMap(ExampleWriter::phasors));
        Path records = folder.resolve("records");
        INCIDENTS.forEach(incident -> incident.recorded.forEach(side -> write(incident.link.end(side),
                incident.fault().record(side, recorder(incident.link, side, INCIDENTS.indexOf(incident))), records)));
        for (TwoSides side : BOTH) {
            String station = ExampleWaves.INCIDENT.link.end(side).station();
            ExampleWaves.record(side).write(records.resolve(station.toLowerCase(Locale.ROOT)).resolve("waves.cfg"), station,
                    device(ExampleWaves.INCIDENT.link, side), false);
        }
        TestScenario onTee = ExampleTee.fault(source(ExampleGrid.MILLBROOK_225), source(ExampleGrid.HARBOUR));
        ExampleTee.LEGS.forEach(leg -> write(leg.side1(), onTee.record(leg.line().id(), TwoSides.ONE,
                recorder(leg, TwoSides.ONE, INCIDENTS.size() + ExampleTee.LEGS.indexOf(leg))), records));
        TestScenario widelySeen = ExampleNeighbours.fault(ExampleWriter::source);
        ExampleNeighbours.LINKS.forEach(link -> ExampleNeighbours.recorded(link).forEach(side -> write(link.end(side), device(link, side) + " ",
                widelySeen.record(link.line().id(), side, recorder(link, side, 0)), records)));
    }

    private static Stream<ExampleGrid.Link> links() {
        return Stream.concat(ExampleGrid.LINKS.stream(), ExampleTee.LEGS.stream());
    }

    /** The grid behind a busbar, in multiples of 15 Ω: stiffest at the power stations, weakest at the ends of the 225 kV lines. */
    private static double source(ExampleGrid.Busbar busbar) {
        return busbar.degrees() >= 0 ? 0.8 : busbar.nominalKv() == 400 ? 1.6 : busbar.kv() > 230 ? 0.9 : 2;
    }

    /** A bay is named for the far end of its line. */
    private static String device(ExampleGrid.Link link, TwoSides side) {
        return "BAY " + link.end(side == TwoSides.ONE ? TwoSides.TWO : TwoSides.ONE).station();
    }

    private static TestRecorder recorder(ExampleGrid.Link link, TwoSides side, int seed) {
        String name = link.end(side).station();
        Station station = STATIONS.get(name);
        return new TestRecorder().station(name).device(device(link, side)).rate(station.rate).clockError(station.clockError)
                .span(side == TwoSides.ONE ? 0.1 : 0.12, 0.16).noise(0.001).instrumentErrors(1).seed(seed);
    }

    private static void write(ExampleGrid.Busbar at, TestRecord record, Path records) {
        write(at, "", record, records);
    }

    /** Where two bays of a station record one fault, the file's name starts with the bay. */
    private static void write(ExampleGrid.Busbar at, String bay, TestRecord record, Path records) {
        String file = bay.toLowerCase(Locale.ROOT).replace(' ', '-') + record.trigger().format(DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss",
                Locale.ROOT))
                + STATIONS.get(at.station()).extension;
        record.write(records.resolve(at.station().toLowerCase(Locale.ROOT)).resolve(file));
    }

    /** A uniform line takes r, x and b from the network. */
    private static Stream<String> sections(ExampleGrid.Link link) {
        List<LineSection> sections = link.line().model().sections();
        return sections.stream().map(s -> row("%s,%.1f,%s,%.2f,%.2f,%.7f", link.line().id(), s.share() * link.line().km(),
                sections.size() == 1 ? ",," : row("%.3f,%.3f,%.8f", s.z1().getReal(), s.z1().getImaginary(), s.y1().getImaginary()),
                s.z0OrUsual().getReal(), s.z0OrUsual().getImaginary(), s.y0OrUsual().getImaginary()));
    }

    /** Towers stand along the overhead section, with spans that vary by some 20 %. */
    private static Stream<String> towers(ExampleGrid.Link link) {
        double overhead = link.line().sections().get(0).km();
        int spans = (int) Math.round(overhead / SPAN_KM);
        String prefix = "" + link.side1().station().charAt(0) + link.side2().station().charAt(0);
        Random random = new Random(spans);
        return IntStream.rangeClosed(0, spans).mapToObj(k -> {
            double km = overhead / spans * (k + (k % spans == 0 ? 0 : 0.3 * (random.nextDouble() - 0.5)));
            Coordinate place = link.at(km);
            return row("%s,%s%03d,%.3f,%.5f,%.5f", link.line().id(), prefix, k + 1, km, place.getLatitude(), place.getLongitude());
        });
    }

    private static Stream<String> phasors(Incident incident) {
        TestFault fault = incident.fault().angle(63);
        return BOTH.stream().flatMap(side -> {
            EndStates states = fault.states(side);
            String start = row("%s,%d,2026-03-14T%s,", incident.link.line().id(), side.getNum(), incident.time);
            return Stream.of(start + "pre-fault," + cells(states.preFault().orElseThrow()), start + "fault," + cells(states.fault()));
        });
    }

    private static String cells(EndState state) {
        return Stream.of(state.voltage().orElseThrow(), state.current()).flatMap(x -> Stream.of(x.a(), x.b(), x.c()))
                .map(x -> row("%.0f,%.2f", x.abs(), Math.toDegrees(x.getArgument()))).collect(Collectors.joining(","));
    }

    private static String row(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }

    private static void table(Path file, String header, Stream<String> rows) throws IOException {
        Files.writeString(file, rows.collect(Collectors.joining("\n", header + "\n", "\n")));
    }
}
