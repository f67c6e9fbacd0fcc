package com.powsybl.faultlocation.tools.internal.report;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.GeoPoint;
import com.powsybl.faultlocation.ImpedanceConvention;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.iidm.internal.network.LineModels;
import com.powsybl.faultlocation.internal.phasor.EndStates;
import com.powsybl.faultlocation.internal.result.Evidence;
import com.powsybl.faultlocation.testing.PlacedEvents;
import com.powsybl.iidm.network.TwoSides;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

class HtmlReportTest {

    private static final GeoPoint START = new GeoPoint(47, 2);

    private Incident incident = new Incident("");
    private List<Evidence.End> ends = List.of(incident.end(TwoSides.ONE), incident.end(TwoSides.TWO));

    private String html(FaultLocationResult result) throws IOException {
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        FaultLocationResult placed = result.toBuilder().setEvents(result.getEvents().stream()
                .map(event -> PlacedEvents.of(event, incident.geography().linesOf(event))).toList()).build();
        Evidence evidence = new Evidence(incident.located().build().getRecords(), ends, Optional.empty());
        LineModels models = new LineModels(incident.network(), ImpedanceConvention.values()[0], Map.of());
        HtmlReport.write(stream, new Page(incident.network(), placed, incident.geography(), models, lineId -> Optional.empty(),
                (events, reader) -> events.stream().filter(event -> event.getRecords().equals(evidence.records()))
                        .forEach(event -> reader.accept(event, evidence))));
        String html = stream.toString(StandardCharsets.UTF_8);
        String body = html.substring(html.indexOf("<body>"), html.lastIndexOf("<script>"));
        for (String slip : List.of("NaN", "Infinity", "null", "Optional")) {
            assertFalse(body.contains(slip), slip);
        }
        return html;
    }

    private Document page(FaultEvent... events) throws IOException {
        return Jsoup.parse(html(FaultLocationResult.builder().setEvents(List.of(events)).build()));
    }

    /** A page that has every part, with every name starting with the prefix. */
    private String fullPage(String prefix) throws IOException {
        incident = new Incident(prefix);
        incident.survey(START);
        ends = List.of(incident.end(TwoSides.ONE), incident.end(TwoSides.TWO));
        return html(FaultLocationResult.builder().setLines(List.of(incident.estimate()))
                .setEvents(List.of(incident.located().build(), incident.bare(EventStatus.FAILED).setReason(prefix + "no impedance").build()))
                .setSkipped(List.of(new SkippedInput(prefix + "c.cfg", prefix + "It is empty"))).build());
    }

    private static List<String> elements(Document page) {
        return page.select(":not(svg text)").stream().map(element -> element.tagName()
                + element.attributes().asList().stream().map(Map.Entry::getKey).toList()).toList();
    }

    @Test
    void answerIsOneSentenceWithTheIntervalAndTheSpan() throws IOException {
        assertEquals("Phase B–C to earth fault 42.2 km from Alder (95 % interval 41.6 to 42.8 km), most likely between towers T84 and T85.",
                Jsoup.parse(fullPage("")).expectFirst("#event-1 .answer").text());
    }

    @Test
    void eventShowsAllOfItsEvidence() throws IOException {
        Element event = Jsoup.parse(fullPage("")).expectFirst("#event-1");
        assertEquals(12, event.select(".waveforms .curve").size());
        assertEquals(4, event.select(".waveforms .fault-window").size());
        assertEquals(List.of("20 ms", "30 ms", "70 ms", "80 ms"), event.select(".status-changes tbody td:last-child").eachText());
        assertTrue(event.select(".status-changes tbody tr").get(3).text().matches(".*Birch.* Breaker opens 52A 80 ms"));
        assertEquals(2, event.select(".profiles .profile").size());
        assertEquals(12, event.select(".phasors .voltage, .phasors .current").size());
        assertEquals(8, event.select(".phasor-tables tbody tr").size());
        assertEquals(1, event.select(".site .fault").size());
        assertTrue(event.select(".strip text").eachText().containsAll(List.of("T84", "T85", "Two ends", "One end (Takagi)")));
        assertEquals(List.of("Two ends 42.5 km +0.3 km – –", "One end (Takagi) 130.0 km +87.8 km – –", "Setting-free The line carried no load."),
                event.select(".methods tbody tr").eachText());
        assertEquals("X (Ω) 34.66 ± 0.42 31.51 +10.0 %", event.select(".parameters tbody tr").get(1).text());
        assertEquals("CT saturation. IB saturated.", event.select(".warnings").text());
        assertTrue(event.select("dd").eachText().containsAll(List.of("57.8 km (57.8 %), interval 57.2 to 58.4 km", "T83, T84, T85, T86",
                "−19800.250 s (5 h 30 min 00 s)")), event.select("dd").eachText()::toString);
    }

    private String profileCaption(FaultEvent.Builder event) throws IOException {
        return page(event.build()).select(".profiles figcaption").text();
    }

    @Test
    void profileCaptionNamesTheSequenceThatIsDrawn() throws IOException {
        assertTrue(profileCaption(incident.located()).startsWith("Negative-sequence voltage"));
        assertTrue(profileCaption(incident.located().setFaultType(FaultType.ABC)).startsWith("Superimposed positive-sequence voltage"));
        ends = ends.stream().map(end -> new Evidence.End(end.terminal(), end.plot(),
                end.phasors().map(states -> new EndStates(Optional.empty(), states.fault())), end.profile())).toList();
        assertTrue(profileCaption(incident.located().setFaultType(FaultType.ABC)).startsWith("Positive-sequence voltage"));
        assertEquals("", profileCaption(incident.bare(EventStatus.NO_FAULT)));
    }

    @Test
    void profileCaptionSaysWhetherTheCrossingBearsTheEstimateOut() throws IOException {
        assertTrue(profileCaption(incident.located()).endsWith("cross at 42.2 km."));
        assertTrue(profileCaption(incident.located().setDistance(0.7).setDistanceLow(0.6).setDistanceHigh(0.8))
                .endsWith("cross at 42.2 km, outside the interval."));
        assertTrue(profileCaption(incident.located().setWarnings(List.of(new FaultWarning(WarningCode.MODEL_MISMATCH, ""))))
                .endsWith("the fitted impedances instead."));
        ends = List.of(ends.get(0), new Evidence.End(1, Optional.empty(), Optional.empty(), List.of(1.0, 2.0, 3.0)));
        assertTrue(profileCaption(incident.located()).contains("do not cross"));
    }

    @Test
    void gridThatRotatesAcbKeepsItsRecordedPhaseNames() throws IOException {
        Document abc = page(incident.located().build());
        Document acb = page(incident.located().setWarnings(List.of(new FaultWarning(WarningCode.ACB_ROTATION, ""))).build());
        assertEquals(abc.select(".curve.phase-2").eachAttr("d"), acb.select(".curve.phase-1").eachAttr("d"));
        assertEquals(abc.select(".current.phase-2").eachAttr("d"), acb.select(".current.phase-1").eachAttr("d"));
        List<String> row = new ArrayList<>(abc.select(".phasor-tables tbody tr").get(1).children().eachText());
        Collections.swap(row, 2, 3);
        assertEquals(row, acb.select(".phasor-tables tbody tr").get(1).children().eachText());
    }

    @Test
    void overviewNamesALineWhoseModelOnlyAWarningContradicts() throws IOException {
        FaultEvent event = incident.located().setWarnings(List.of(new FaultWarning(WarningCode.MODEL_MISMATCH, ""))).build();
        assertTrue(page(event).select("#doubts .contradicted").text().endsWith("L1."));
        FaultLocationResult listed = FaultLocationResult.builder().setEvents(List.of(event)).setLines(List.of(incident.estimate())).build();
        assertEquals(0, Jsoup.parse(html(listed)).select(".contradicted").size());
    }

    @Test
    void grossErrorOfOneParameterIsMarkedThoughTheLineIsNotInDoubt() throws IOException {
        LineEstimate estimate = incident.estimate().toBuilder().setDisagreement(1).setB(8e-4).build();
        assertEquals(List.of("800.0 ± 6.0", "+100.0 %"), page(incident.located().setLineEstimate(estimate).build()).select(".doubt").eachText());
    }

    @Test
    void towersThatRunTogetherAreThinnedAndTheSiteMapLeadsEachNameToItsTower() throws IOException {
        Document page = Jsoup.parse(fullPage(""));
        assertTrue(page.select(".strip text").eachText().contains("T0"));
        assertEquals(2, page.select(".strip .tower").size());
        assertTrue(page.select(".site text").eachText().containsAll(List.of("T83", "T84", "T85", "T86", "to Alder", "to Birch")));
        assertEquals(4, page.select(".site .leader").size());
    }

    @Test
    void overviewHasTheEventsTheMapTheDoubtsAndTheSkipped() throws IOException {
        Document page = Jsoup.parse(fullPage(""));
        assertEquals(List.of("1 2025-06-01 12:00:00.000 L1 Located BCG 42.2 km Alder 41.6 to 42.8 km T84 – T85 5.0 Ω CT saturation",
                "2 – L1 Failed – – – – – –"), page.select("#event-table tbody tr").eachText());
        assertEquals(List.of("#event-1"), page.select("#map a").eachAttr("href"));
        assertEquals(List.of("34.66 ± 0.42"), page.select("#doubts .doubt").eachText());
        assertEquals("c.cfg It is empty", page.select("#skipped tbody").text());
    }

    @Test
    void usersTextAddsNoElementOrAttributeAndIsShownAsItIs() throws IOException {
        Document hostile = Jsoup.parse(fullPage(Incident.HOSTILE));
        assertEquals(elements(Jsoup.parse(fullPage("x".repeat(Incident.HOSTILE.length())))), elements(hostile));
        assertEquals(1, hostile.select("script").size());
        assertEquals("Fault location report: " + Incident.HOSTILE + "grid", hostile.title());
        assertTrue(hostile.expectFirst("#event-1 .answer").text().contains("between towers " + Incident.HOSTILE + "T84 and"));
        assertEquals(Incident.HOSTILE + "Birch", hostile.expectFirst("#event-table tbody tr").attr("data-words"));
    }

    @Test
    void charactersThatHideOrReorderTextAreSpelledOut() throws IOException {
        String html = fullPage("\u202E\u001B\0");
        assertTrue(html.chars().noneMatch(c -> c == 0x202E || c == 0x1B || c == 0));
        assertEquals("Fault location report: \\u202E\\u001B\\u0000grid", Jsoup.parse(html).title());
    }

    @Test
    void policyAllowsOnlyThePagesOwnStyleAndScript() throws IOException, NoSuchAlgorithmException {
        String html = fullPage("");
        Document page = Jsoup.parse(html);
        String policy = page.expectFirst("meta[http-equiv=Content-Security-Policy]").attr("content");
        assertTrue(policy.startsWith("default-src 'none';"));
        for (String tag : List.of("style", "script")) {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(page.expectFirst(tag).data().getBytes(StandardCharsets.UTF_8));
            assertTrue(policy.contains(tag + "-src 'sha256-" + Base64.getEncoder().encodeToString(hash) + "';"), tag);
        }
        assertFalse(html.contains("://"));
        assertEquals(List.of(), page.select("[style], [src], [^on]").eachText());
    }

    @Test
    void pageIsTheSameInAnyLocale() throws IOException {
        Locale before = Locale.getDefault();
        String expected = fullPage("");
        try {
            for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertEquals(expected, fullPage(""), tag);
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void lineWithNoLengthAndNoCoordinatesIsMeasuredInPercent() throws IOException {
        Document page = page(incident.bare(EventStatus.LOCATED).setDistance(0.25).setDistanceLow(0.1).setDistanceHigh(0.4).build());
        assertEquals("Fault at 25.0 % of the line from Alder (95 % interval 10.0 to 40.0 %).", page.select(".answer").text());
        assertTrue(page.select("#incidents").text().contains("There is no map"));
        assertFalse(page.body().text().contains("km"));
    }

    @Test
    void oneEndGivenAsPhasorsSaysWhatIsMissing() throws IOException {
        Evidence.End end = incident.end(TwoSides.TWO);
        ends = List.of(new Evidence.End(1, Optional.empty(), end.phasors(), end.profile()));
        Document page = page(incident.located().build());
        assertTrue(page.text().contains("given as phasors"));
        assertTrue(page.select(".profiles figcaption").text().contains("Only one end"));
        assertEquals("Angles are from side 2's pre-fault V1.", page.select(".phasors figcaption").text());
        assertEquals(0, page.select(".waveforms").size());
    }

    @ParameterizedTest
    @EnumSource(value = EventStatus.class, names = "LOCATED", mode = EnumSource.Mode.EXCLUDE)
    void eventThatIsNotLocatedGivesItsReasonAndNoDistance(EventStatus status) throws IOException {
        incident.survey(START);
        Document page = page(incident.located().setStatus(status).setReason("the data disagree").build());
        assertEquals("The data disagree.", page.select(".event .reason").text());
        assertFalse(page.select(".answer, dl, #event-table").text().contains("42.2"));
        assertEquals(0, page.select("svg .fault, svg .interval").size());
    }

    @Test
    void externalFaultNamesTheSubstationBehindWhichItLies() throws IOException {
        assertEquals("Fault outside this line, behind Birch.",
                page(incident.bare(EventStatus.EXTERNAL).setExternalSide(TwoSides.TWO).build()).select(".answer").text());
    }

    @Test
    void runWithNoEventsSaysSo() throws IOException {
        Document page = page();
        assertTrue(page.select("#events").text().contains("There are no events"));
        assertEquals(0, page.select("table").size());
    }

    @Test
    void stormIsBoundedAsThePageStatesAndKeepsTheLatestFaults() throws IOException {
        ends = List.of(new Evidence.End(0, Optional.empty(), Optional.empty(), List.of(1.0, 2.0)));
        List<FaultEvent> events = new ArrayList<>(Collections.nCopies(1000, incident.bare(EventStatus.EXTERNAL).build()));
        for (int minute = 0; minute < 101; minute++) {
            events.add(incident.located().setTime(LocalDateTime.of(2025, 6, 1, 0, 0).plusMinutes(minute)).build());
        }
        Document page = page(events.toArray(FaultEvent[]::new));
        assertEquals(1101, page.select("#event-table tbody tr").size());
        assertEquals(1000, page.select("details").size());
        assertEquals(100, page.select(".profiles").size());
        assertEquals(page.select("details:has(.profiles)").eachAttr("data-event"), page.select("tr[data-tags*=evidence]").eachAttr("data-event"));
        assertEquals(1, page.select("#status option[value=evidence]").size());
        assertTrue(page.select("#event-1001").text().contains("left out"));
        assertTrue(page.select("#bounds").text().contains("100 of its 1,101 events show waveforms, voltage profiles and phasors. 1,000 have"));
    }
}
