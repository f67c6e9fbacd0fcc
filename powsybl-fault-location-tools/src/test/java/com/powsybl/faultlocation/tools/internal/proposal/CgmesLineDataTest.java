package com.powsybl.faultlocation.tools.internal.proposal;

import com.powsybl.faultlocation.tools.internal.Itools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

import static org.junit.jupiter.api.Assertions.assertEquals;

class CgmesLineDataTest {

    /** A substation, and the terminal of the line in it. */
    private static final String END = """
            <cim:Substation rdf:ID="_S@"><cim:IdentifiedObject.name>Station @</cim:IdentifiedObject.name>
              <cim:Substation.Region rdf:resource="#_sub"/></cim:Substation>
            <cim:VoltageLevel rdf:ID="_V@"><cim:IdentifiedObject.name>V@</cim:IdentifiedObject.name>
              <cim:VoltageLevel.Substation rdf:resource="#_S@"/><cim:VoltageLevel.BaseVoltage rdf:resource="#_kv"/></cim:VoltageLevel>
            <cim:ConnectivityNode rdf:ID="_N@"><cim:IdentifiedObject.name>N@</cim:IdentifiedObject.name>
              <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_V@"/></cim:ConnectivityNode>
            <cim:Terminal rdf:ID="_T@"><cim:ACDCTerminal.sequenceNumber>@</cim:ACDCTerminal.sequenceNumber>
              <cim:Terminal.ConductingEquipment rdf:resource="#_L"/><cim:Terminal.ConnectivityNode rdf:resource="#_N@"/></cim:Terminal>
            """;

    private static final String MODEL = """
            <?xml version="1.0" encoding="UTF-8"?>
            <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:cim="http://iec.ch/TC57/2013/CIM-schema-cim16#"
                     xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#">
            <md:FullModel rdf:about="urn:uuid:grid"><md:Model.modelingAuthoritySet>test</md:Model.modelingAuthoritySet>
              <md:Model.profile>http://entsoe.eu/CIM/EquipmentCore/3/1</md:Model.profile>
              <md:Model.profile>http://entsoe.eu/CIM/EquipmentOperation/3/1</md:Model.profile></md:FullModel>
            <cim:GeographicalRegion rdf:ID="_region"><cim:IdentifiedObject.name>FR</cim:IdentifiedObject.name></cim:GeographicalRegion>
            <cim:SubGeographicalRegion rdf:ID="_sub"><cim:IdentifiedObject.name>West</cim:IdentifiedObject.name>
              <cim:SubGeographicalRegion.Region rdf:resource="#_region"/></cim:SubGeographicalRegion>
            <cim:BaseVoltage rdf:ID="_kv"><cim:BaseVoltage.nominalVoltage>225</cim:BaseVoltage.nominalVoltage></cim:BaseVoltage>
            <cim:ACLineSegment rdf:ID="_L"><cim:IdentifiedObject.name>Valley</cim:IdentifiedObject.name>
              <cim:Conductor.length>50</cim:Conductor.length><cim:ACLineSegment.r>3</cim:ACLineSegment.r>
              <cim:ACLineSegment.x>20.5</cim:ACLineSegment.x><cim:ACLineSegment.bch>1.4E-4</cim:ACLineSegment.bch>
              <cim:ACLineSegment.r0>12</cim:ACLineSegment.r0><cim:ACLineSegment.x0>60</cim:ACLineSegment.x0>
              <cim:ACLineSegment.b0ch>9E-5</cim:ACLineSegment.b0ch></cim:ACLineSegment>
            %s</rdf:RDF>
            """.formatted(END.replace("@", "1") + END.replace("@", "2"));

    @Test
    void theLengthAndTheZeroSequenceThatIidmDropsReachTheTable(@TempDir Path folder) throws IOException {
        Itools run = Itools.run("fault-records", "--case-file", Files.writeString(folder.resolve("grid_EQ.xml"), MODEL),
                "--records-dir", Files.createDirectory(folder.resolve("records")), "--output-line-data", folder.resolve("lines.csv"));
        assertEquals(0, run.status(), run.err());
        assertEquals("L,Valley,Station 1,Station 2,225.0,50.0,,,,12.0,60.0,9.0E-5,The length is from CGMES. The zero sequence is from CGMES.",
                Files.readAllLines(folder.resolve("lines.csv")).get(1));
    }
}
