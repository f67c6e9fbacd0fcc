package com.powsybl.faultlocation.comtrade.internal.files;

import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.comtrade.internal.TextDecoder;
import com.powsybl.faultlocation.recording.RecordEntry;
import com.powsybl.faultlocation.recording.RecordException;
import com.powsybl.faultlocation.recording.RecordSource;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Finds the records of some formats in a folder and its archives. It walks the folder in depth, listing each subfolder once. */
public record FolderSource(Path root, List<RecordFormat> formats, TextDecoder decoder) implements RecordSource {

    @Override
    public List<RecordEntry> list(Consumer<SkippedInput> skipped) {
        Catalog catalog = new Catalog(formats, decoder);
        try {
            if (Files.readAttributes(root, BasicFileAttributes.class).isDirectory()) {
                walk(root, "", catalog, new HashSet<>());
            } else {
                addWithPartner(catalog);
            }
        } catch (IOException e) {
            throw new RecordException(root + ": " + FormatException.reason(e), e);
        }
        catalog.skipped().forEach(skipped);
        return catalog.records();
    }

    private void addWithPartner(Catalog catalog) throws IOException {
        NamedFile file = named("", root);
        Set<String> extensions = catalog.partnerExtensions(file.extension());
        Predicate<NamedFile> partner = other -> other.key().equals(file.key()) && extensions.contains(other.extension());
        if (!Files.isRegularFile(root)) {
            throw new FormatException("neither a folder nor a regular file");
        }
        List<NamedFile> files = new ArrayList<>(List.of(file));
        if (!extensions.isEmpty()) {
            children(root.toAbsolutePath().getParent()).stream().map(path -> named("", path))
                    .filter(partner.and(other -> Files.isRegularFile(((Content.Loose) other.content()).path()))).forEach(files::add);
        }
        catalog.add(files);
    }

    private void walk(Path folder, String prefix, Catalog catalog, Set<Path> ancestors) throws IOException {
        Path real = folder.toRealPath();
        if (!ancestors.add(real)) {
            throw new FormatException("a link to a folder that contains it");
        }
        try {
            List<NamedFile> files = new ArrayList<>();
            for (Path child : children(folder)) {
                NamedFile file = named(prefix, child);
                try {
                    BasicFileAttributes attributes = Files.readAttributes(child, BasicFileAttributes.class);
                    if (attributes.isRegularFile()) {
                        files.add(file);
                    } else if (!attributes.isDirectory()) {
                        catalog.skip(file.name(), "not a regular file");
                    } else if (!Catalog.isSystemFile(file.name())) {
                        walk(child, file.name() + "/", catalog, ancestors);
                    }
                } catch (IOException e) {
                    catalog.skip(file.name(), FormatException.reason(e));
                }
            }
            catalog.add(files);
        } finally {
            ancestors.remove(real);
        }
    }

    private static List<Path> children(Path folder) throws IOException {
        List<Path> children = new ArrayList<>();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
            stream.forEach(children::add);
        } catch (DirectoryIteratorException e) {
            throw e.getCause();
        }
        return children;
    }

    private NamedFile named(String prefix, Path path) {
        String name = path.getFileName().toString();
        if (name.indexOf(TextDecoder.UNDECODABLE) >= 0) {
            // The locale's encoding is not the name's. The path still has the name's bytes, and its URI gives them.
            String uri = path.toUri().toASCIIString().replaceAll("/$", "").replace("+", "%2B");
            String bytes = URLDecoder.decode(uri.substring(uri.lastIndexOf('/') + 1), StandardCharsets.ISO_8859_1);
            name = decoder.decodeName(bytes.getBytes(StandardCharsets.ISO_8859_1));
        }
        return new NamedFile(prefix + name, new Content.Loose(path));
    }
}
