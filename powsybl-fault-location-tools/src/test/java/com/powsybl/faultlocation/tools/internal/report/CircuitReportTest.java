package com.powsybl.faultlocation.tools.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocation;
import com.powsybl.faultlocation.FaultLocationInput;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.Stretch;
import com.powsybl.faultlocation.iidm.extensions.LineDataAdder;
import com.powsybl.faultlocation.iidm.extensions.SectionData;
import com.powsybl.faultlocation.iidm.internal.network.NetworkGeography;
import com.powsybl.faultlocation.iidm.internal.run.EvidenceStore;
import com.powsybl.faultlocation.internal.line.SequenceLine;
import com.powsybl.faultlocation.testing.PlacedEvents;
import com.powsybl.faultlocation.testing.TestGrid;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.faultlocation.testing.TestScenario;
import com.powsybl.faultlocation.testing.TestShortCircuit;
import com.powsybl.faultlocation.tools.internal.GeoJsonExport;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.TopologyKind;
import org.junit.jupiter.api.Test;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** The report and the GeoJSON of whole runs on the example's tee, and on a chain. */
class CircuitReportTest {

    private static final Path EXAMPLES = Path.of("..", "examples");

    private final FaultLocationParameters parameters = new FaultLocationParameters();

    private String html(Network network, FaultLocationInput input) throws IOException {
        EvidenceStore.addTo(parameters);
        FaultLocationResult result = FaultLocation.run(network, input, parameters);
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        HtmlReport.write(stream, network, input, parameters, result, Runnable::run);
        return stream.toString(StandardCharsets.UTF_8).replace(Words.TIE, " ");
    }

    private static TestLine line(String id, double km) {
        return TestLine.of(id, 225, km, TestLine.OVERHEAD_225);
    }

    /** A network of a grid's lines that is measured wherever it has no junction. */
    private static Network network(TestGrid grid) {
        Network network = Network.create("grid", "test");
        for (String bus : grid.buses()) {
            network.newVoltageLevel().setId(bus).setFictitious(grid.isJunction(bus)).setNominalV(225).setTopologyKind(TopologyKind.BUS_BREAKER).add()
                    .getBusBreakerView().newBus().setId(bus + " bus").add();
        }
        for (TestGrid.Line line : grid.all(TestGrid.Line.class)) {
            SequenceLine model = line.data().model().positive();
            double b = model.totalY().getImaginary() / 2;
            LineDataAdder.on(network.newLine().setId(line.id()).setBus1(line.bus1() + " bus").setBus2(line.bus2() + " bus").setB1(b).setB2(b)
                    .setR(model.totalZ().getReal()).setX(model.totalZ().getImaginary()).add())
                    .withSection(SectionData.builder().setLengthKm(line.data().km()).build()).add();
        }
        return network;
    }

    private String html(TestGrid grid, TestShortCircuit fault) throws IOException {
        TestScenario scenario = TestScenario.on(grid).fault(fault.type(FaultType.BC));
        return html(network(grid), FaultLocationInput.builder().setPhasors(grid.ends().stream().filter(end -> !grid.isJunction(grid.bus(end)))
                .map(end -> scenario.endPhasors(end.branch(), end.side())).toList()).build());
    }

    private static String figure(String html, String style) {
        int start = html.indexOf("<figure class=\"" + style + "\">");
        return html.substring(start, html.indexOf("</figure>", start));
    }

    private static void assertShows(String html, String... texts) {
        Stream.of(texts).forEach(text -> assertTrue(html.contains(text), text));
    }

    @Test
    void theTreeNamesEachTerminalWithItsKmAndThePhasorsStandUnderTheSameNames() throws IOException {
        TestGrid tee = new TestGrid().source("Alder", 1, 0).source("Birch", 2, 10).source("Cedar", 3, 5).junction("J")
                .line(line("L1", 40), "Alder", "J").line(line("L2", 60), "J", "Birch").line(line("L3", 20), "J", "Cedar");
        String html = html(tee, TestShortCircuit.onLine("L2", 0.25));
        assertShows(figure(html, "tree"), ">Alder<", ">55.0 km to the fault<", ">Birch<", ">45.0 km to the fault<", ">Cedar<",
                ">35.0 km to the fault<");
        assertShows(figure(html, "phasors"), ">Alder<", ">Birch<", ">Cedar<", "all ends on one time base");
        assertShows(html, "fault 45.0 km from Birch (95 % interval");
        assertFalse(html.contains("Voltage profiles</h3>"));
    }

    @Test
    void aFaultOnAChainsInnerLineIsMeasuredFromTheNearestSubstationAndItsProfilesSpanTheChain() throws IOException {
        TestGrid chain = new TestGrid().source("Alder", 1, 0).source("Birch", 2, 10).junction("J").junction("K")
                .line(line("L1", 20), "Alder", "J").line(line("L2", 40), "K", "J").line(line("L3", 30), "K", "Birch");
        String html = html(chain, TestShortCircuit.onLine("L2", 0.75));
        assertShows(html, "fault 30.0 km from Alder (95 % interval");
        assertShows(figure(html, "profiles"), "km from Alder", "cross at 30.0 km.");
    }

    @Test
    void eachStretchOfARegionThatSpansTheJunctionIsAFeatureAlongItsOwnRoute() throws IOException {
        Network network = Network.read(EXAMPLES.resolve("network.xiidm"));
        FaultEvent event = FaultEvent.builder().setLineId("QUARRY-OAK").setStatus(EventStatus.LOCATED).setDistance(0.98).setDistanceLow(0.9)
                .setDistanceHigh(1).setCircuitLines(List.of("HARBOUR-OAK", "MILLBROOK-OAK", "QUARRY-OAK"))
                .setStretches(List.of(new Stretch("HARBOUR-OAK", 0.95, 1), new Stretch("QUARRY-OAK", 0.9, 1))).build();
        NetworkGeography geography = new NetworkGeography(network, Map.of());
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        GeoJsonExport.write(stream, FaultLocationResult.builder().setEvents(List.of(PlacedEvents.of(event, geography.linesOf(event)))).build(),
                geography);
        JsonNode features = new ObjectMapper().readTree(stream.toByteArray()).get("features");
        assertEquals(List.of("QUARRY-OAK", "HARBOUR-OAK"), features.findValuesAsText("stretchLineId"));
        for (int k = 1; k <= 2; k++) {
            JsonNode route = features.get(k).at("/geometry/coordinates");
            assertEquals("[0.24,46.27]", route.get(route.size() - 1).toString());
        }
    }
}
