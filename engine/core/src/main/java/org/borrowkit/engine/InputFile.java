package org.borrowkit.engine;

/**
 * A file that a study was read from.
 *
 * @param name its name: for a data file, as the study writes it
 * @param sha256 the SHA-256 of its bytes, in hexadecimal
 */
public record InputFile(String name, String sha256) {}
