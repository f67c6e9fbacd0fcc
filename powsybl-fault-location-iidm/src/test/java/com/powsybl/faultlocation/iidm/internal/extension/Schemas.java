package com.powsybl.faultlocation.iidm.internal.extension;

import com.powsybl.faultlocation.internal.format.Field;
import com.powsybl.faultlocation.internal.format.Format;
import com.powsybl.faultlocation.internal.format.Shape;
import com.powsybl.faultlocation.internal.format.Version;
import org.apache.commons.lang3.StringUtils;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;

/** Writes the XML schema that an extension's shape calls for. */
final class Schemas {

    private final Version version;
    private final Map<Object, String> typeNames = new HashMap<>();
    private final Map<String, String> types = new LinkedHashMap<>();

    private Schemas(Version version) {
        this.version = version;
    }

    static String of(String element, Format<?> format, Version version) {
        Schemas schema = new Schemas(version);
        String root = schema.type(element, format.shape());
        return """
                <?xml version="1.0" encoding="UTF-8"?>
                <xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" elementFormDefault="qualified"
                           xmlns="%1$s"
                           targetNamespace="%1$s">
                    <xs:element name="%2$s" type="%3$s"/>
                %4$s</xs:schema>
                """.formatted(ShapeSerDe.namespace(format, version), element, root, String.join("", schema.types.values()));
    }

    /** Declares a shape's type under the name of the first element that has it. */
    private String type(String element, Shape<?> shape) {
        if (typeNames.containsKey(shape)) {
            return typeNames.get(shape);
        }
        String name = StringUtils.capitalize(element) + (types.containsKey(StringUtils.capitalize(element)) ? types.size() : "");
        typeNames.put(shape, name);
        types.put(name, "");
        StringBuilder elements = new StringBuilder();
        StringBuilder attributes = new StringBuilder();
        for (Field field : shape.fields(version)) {
            if (TreeWriter.isAttribute(field)) {
                attributes.append(attribute(field.name(), TreeWriter.storedKind(field, version), field.isRequired()));
            } else if (TreeWriter.nodeName(field) != null) {
                elements.append("<xs:element name=\"%s\" type=\"%s\" minOccurs=\"0\"%s/>\n".formatted(TreeWriter.nodeName(field), itemType(field),
                        field.kind() == Field.Kind.OBJECT ? "" : " maxOccurs=\"unbounded\""));
            }
        }
        return declare(name, (elements.isEmpty() ? "" : "<xs:sequence>\n" + elements.toString().indent(4) + "</xs:sequence>\n") + attributes);
    }

    private String itemType(Field field) {
        String name = attribute(TreeWriter.NAME, Field.Kind.TEXT, true);
        return switch (field.kind()) {
            case TEXTS -> declare("Name", name);
            case NUMBERS -> declare("NamedNumber", name + attribute(TreeWriter.VALUE, Field.Kind.NUMBER, true));
            default -> type(TreeWriter.nodeName(field), field.shape());
        };
    }

    private String declare(String name, String content) {
        types.put(name, ("<xs:complexType name=\"" + name + "\">\n" + content.indent(4) + "</xs:complexType>").indent(4));
        return name;
    }

    private static String attribute(String name, Field.Kind kind, boolean required) {
        String type = switch (kind) {
            case NUMBER -> "double";
            case FLAG -> "boolean";
            default -> "string";
        };
        return "<xs:attribute name=\"%s\" type=\"xs:%s\"%s/>\n".formatted(name, type, required ? " use=\"required\"" : "");
    }

    /** Each attribute and element of a schema by its path, in the order of a file, whatever the types are called. */
    static List<String> outline(String schema) throws IOException, SAXException, ParserConfigurationException {
        Element root = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new InputSource(new StringReader(schema)))
                .getDocumentElement();
        List<String> lines = new ArrayList<>(List.of(root.getAttribute("targetNamespace")));
        outline(root, descendants(root, "xs:element").findFirst().orElseThrow(), "", lines);
        return lines;
    }

    private static void outline(Element schema, Element element, String parent, List<String> lines) {
        String path = parent + "/" + element.getAttribute("name");
        lines.add(path + " " + element.getAttribute("maxOccurs"));
        Element type = descendants(schema, "xs:complexType").filter(each -> each.getAttribute("name").equals(element.getAttribute("type")))
                .findFirst().orElseThrow();
        descendants(type, "xs:attribute").forEach(attribute -> lines.add(
                path + "/@" + attribute.getAttribute("name") + " " + attribute.getAttribute("type") + " " + attribute.getAttribute("use")));
        descendants(type, "xs:element").forEach(child -> outline(schema, child, path, lines));
    }

    private static Stream<Element> descendants(Element parent, String tag) {
        NodeList nodes = parent.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i));
    }
}
