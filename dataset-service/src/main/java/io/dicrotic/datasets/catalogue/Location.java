package io.dicrotic.datasets.catalogue;

/** Where a recording's stored waves start: in which blob, and after how many bytes. */
public record Location(String blob, long offset) {}
