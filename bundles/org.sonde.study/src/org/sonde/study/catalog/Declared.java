package org.sonde.study.catalog;

import java.util.concurrent.Callable;

/**
 * One element of an extension, from whichever source.
 *
 * @param instance makes the contribution
 */
record Declared(String id, String bundle, String className, Callable<Object> instance) {}
