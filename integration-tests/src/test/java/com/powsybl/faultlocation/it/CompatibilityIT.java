package com.powsybl.faultlocation.it;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.filter.JavadocLikePackageFilter;
import japicmp.model.AccessModifier;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.model.JApiField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** What is public stays for good: a program written against any release must still compile and run. */
class CompatibilityIT {

    private static final String OWN_JAR = "powsybl-fault-location-[a-z]+(-[\\d.]+(-SNAPSHOT)?)?\\.jar";
    private static final List<Path> CLASS_PATH = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator)).map(Path::of).toList();

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"1.0", "1.1"})
    @EnabledIfSystemProperty(named = "releases", matches = ".+", disabledReason = ".ci/run builds the releases, and names their jars' folder")
    void nothingOfAReleaseIsBroken(String version) throws IOException {
        List<Path> released;
        try (Stream<Path> jars = Files.list(Path.of(System.getProperty("releases"), version))) {
            released = jars.toList();
        }
        assertEquals(5, own(released).size(), "the jars of release " + version);
        assertEquals(List.of(), breaks(released, CLASS_PATH));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        interface A { default void m() { } } | interface A { void m(); }                            | METHOD_NOW_ABSTRACT
        interface A { }                      | interface A { void m(); }                            | METHOD_ADDED_TO_INTERFACE
        abstract class A { }                 | abstract class A { public abstract void m(); }       | METHOD_ABSTRACT_ADDED_TO_CLASS
        class A { public void m(int i) { } } | class A { public void m(long i) { } }                | METHOD_REMOVED
        enum A { X, Y }                      | enum A { X }                                         | FIELD_REMOVED
        interface A { }                      | interface A { default void m() { } }                 |
        abstract class A { A() { } }         | abstract class A { A() { } public abstract int m(); }|
        """)
    void theComparisonTellsABreakFromGrowth(String before, String after, String expected) throws IOException {
        List<String> breaks = breaks(List.of(jar("before", before)), List.of(jar("after", after)));
        assertTrue(expected == null ? breaks.isEmpty() : breaks.toString().contains(expected), breaks.toString());
    }

    @Test
    void nothingPublicNamesAnInternalType() {
        List<String> members = publicTypes(CLASS_PATH).stream().flatMap(type -> type.getMembers().stream())
                .filter(CompatibilityIT::isVisible)
                .map(member -> member.getFullName() + " " + member.getAllInvolvedRawTypes()).toList();
        assertFalse(members.isEmpty());
        assertEquals(List.of(), members.stream().filter(CompatibilityIT::isInternal).toList());
    }

    /** What japicmp finds between our jars on two class paths. */
    private static List<String> breaks(List<Path> before, List<Path> after) {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        options.setOldClassPath(before.stream().map(Path::toString).toList());
        options.setNewClassPath(after.stream().map(Path::toString).toList());
        options.getFilters().getExcludes().add(new JavadocLikePackageFilter("*.internal", false));
        Map<String, JavaClass> promised = publicTypes(before).stream().collect(Collectors.toMap(JavaClass::getName, type -> type));
        return new JarArchiveComparator(options).compare(archives(before), archives(after)).stream()
                .filter(type -> promised.containsKey(type.getFullyQualifiedName()))
                .flatMap(type -> breaks(type, promised.get(type.getFullyQualifiedName()))).toList();
    }

    /** A class without a visible constructor, as the values and their builders are, has no users' subclass to lack a new abstract method. */
    private static Stream<String> breaks(JApiClass type, JavaClass released) {
        boolean extensible = released.isInterface() || released.getConstructors().stream().anyMatch(CompatibilityIT::isVisible);
        return Stream.<List<? extends JApiCompatibility>>of(List.of(type, type.getSuperclass()), type.getInterfaces(), type.getConstructors(),
                        type.getMethods(), type.getFields()).flatMap(List::stream)
                .flatMap(part -> part.getCompatibilityChanges().stream()
                        .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible()).map(JApiCompatibilityChange::getType)
                        .filter(change -> extensible || change != JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_TO_CLASS)
                        .map(change -> type.getFullyQualifiedName() + name(part) + ": " + change));
    }

    private static String name(JApiCompatibility part) {
        if (part instanceof JApiField field) {
            return "." + field.getName();
        }
        return part instanceof JApiBehavior behavior ? "." + behavior.getName() + "()" : "";
    }

    private static List<Path> own(List<Path> jars) {
        return jars.stream().filter(jar -> jar.getFileName().toString().matches(OWN_JAR)).toList();
    }

    private static List<JApiCmpArchive> archives(List<Path> jars) {
        return own(jars).stream().map(jar -> new JApiCmpArchive(jar.toFile(), "")).toList();
    }

    /** Left to itself, japicmp would also count the public types inside one that is not. */
    private static List<JavaClass> publicTypes(List<Path> jars) {
        List<Location> locations = own(jars).stream().map(jar -> Location.of(URI.create("jar:" + jar.toUri() + "!/"))).toList();
        return new ClassFileImporter().importLocations(locations).stream().filter(type -> !isInternal(type.getName()) && isVisible(type)).toList();
    }

    private static boolean isInternal(String name) {
        return name.contains(".internal.");
    }

    private static boolean isVisible(JavaMember member) {
        return member.getModifiers().contains(JavaModifier.PUBLIC) || member.getModifiers().contains(JavaModifier.PROTECTED);
    }

    private static boolean isVisible(JavaClass type) {
        return type.getModifiers().contains(JavaModifier.PUBLIC) && type.getEnclosingClass().map(CompatibilityIT::isVisible).orElse(true);
    }

    private Path jar(String name, String declaration) throws IOException {
        Path classes = Files.createDirectory(folder.resolve(name));
        Path source = Files.writeString(classes.resolve("A.java"), "package sample; public " + declaration);
        Path jar = folder.resolve("powsybl-fault-location-" + name + ".jar");
        run("javac", "-proc:none", "--release", "17", "-d", classes.toString(), source.toString());
        run("jar", "cf", jar.toString(), "-C", classes.toString(), "sample");
        return jar;
    }

    private static void run(String tool, String... arguments) {
        assertEquals(0, ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments));
    }
}
