package com.powsybl.faultlocation.it;

import com.google.common.reflect.ClassPath;
import org.junit.jupiter.api.Test;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import static org.junit.jupiter.api.Assertions.assertEquals;

/** What is public stays for good, so each change to it must be meant. */
class PublicSurfaceIT {

    private static final String ROOT = "com.powsybl.faultlocation";

    @Test
    void isTheOneThatWasPromised() throws IOException {
        List<String> actual = surface();
        Path found = Files.write(Build.CHECKOUT.resolve("integration-tests/target/public-surface.txt"), actual);
        List<String> promised = Files.readAllLines(Build.CHECKOUT.resolve("integration-tests/src/test/resources/public-surface.txt"));
        assertEquals(List.of(), promised.stream().filter(member -> !actual.contains(member)).toList(), "Users' code may need these");
        assertEquals(List.of(), actual.stream().filter(member -> !promised.contains(member)).toList(),
                "If these are to stay for good, take " + found + " for the new list");
    }

    @Test
    void namesNoInternalType() throws IOException {
        assertEquals(List.of(), surface().stream().filter(member -> member.contains("internal.")).toList());
    }

    private static List<String> surface() throws IOException {
        return ClassPath.from(PublicSurfaceIT.class.getClassLoader()).getAllClasses().stream()
                .filter(info -> info.getName().startsWith(ROOT) && !info.getName().matches(".*\\.(internal|testing|it)\\..*"))
                .filter(info -> !info.url().toString().contains("-tests.jar")).map(ClassPath.ClassInfo::load)
                .filter(PublicSurfaceIT::isVisible).flatMap(PublicSurfaceIT::members).distinct().sorted().toList();
    }

    private static Stream<String> members(Class<?> type) {
        Stream<String> methods = Stream.of(type.getDeclaredMethods()).filter(method -> isVisible(method.getModifiers()) && !method.isSynthetic())
                .filter(method -> !method.getName().matches("equals|hashCode|toString|values|valueOf"))
                .map(method -> method.getName() + names(method.getGenericParameterTypes()) + " " + name(method.getGenericReturnType()));
        Stream<String> constructors = Stream.of(type.getDeclaredConstructors()).filter(constructor -> isVisible(constructor.getModifiers()))
                .map(constructor -> "new" + names(constructor.getGenericParameterTypes()));
        Stream<String> fields = Stream.of(type.getDeclaredFields()).filter(field -> isVisible(field.getModifiers())).map(Field::getName);
        return Stream.of(methods, constructors, fields).flatMap(members -> members)
                .map(member -> type.getName().substring(ROOT.length() + 1) + " " + member);
    }

    private static String names(Type[] types) {
        return Stream.of(types).map(PublicSurfaceIT::name).collect(Collectors.joining(", ", "(", ")"));
    }

    /** Without its package, unless that is an internal one. */
    private static String name(Type type) {
        return type.getTypeName().contains(".internal.") ? type.getTypeName() : type.getTypeName().replaceAll("\\b([a-z][a-z0-9]*\\.)+", "");
    }

    private static boolean isVisible(Class<?> type) {
        return isVisible(type.getModifiers()) && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
