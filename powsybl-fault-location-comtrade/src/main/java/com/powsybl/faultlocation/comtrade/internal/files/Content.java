package com.powsybl.faultlocation.comtrade.internal.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** The bytes of a file, loose or in an archive. It holds nothing open. */
public interface Content {

    /** The number of bytes that {@link #open()} gives. */
    long size() throws IOException;

    InputStream open() throws IOException;

    /** A file on a file system. */
    record Loose(Path path) implements Content {

        @Override
        public long size() throws IOException {
            return Files.size(path);
        }

        @Override
        public InputStream open() throws IOException {
            return Files.newInputStream(path);
        }
    }
}
