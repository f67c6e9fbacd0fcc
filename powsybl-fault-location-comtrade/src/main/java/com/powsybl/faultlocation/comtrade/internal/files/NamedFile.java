package com.powsybl.faultlocation.comtrade.internal.files;

import java.util.Locale;

/** A file and its path under the folder, with forward slashes. */
public record NamedFile(String name, Content content) {

    /** The name without its extension. */
    String stem() {
        int dot = name.lastIndexOf('.');
        return dot > name.lastIndexOf('/') ? name.substring(0, dot) : name;
    }

    /** What the files of one record share, whatever their letter case. */
    String key() {
        return stem().toLowerCase(Locale.ROOT);
    }

    /** The extension in lower case, without its dot. */
    public String extension() {
        int dot = name.lastIndexOf('.');
        return dot > name.lastIndexOf('/') ? name.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
    }
}
