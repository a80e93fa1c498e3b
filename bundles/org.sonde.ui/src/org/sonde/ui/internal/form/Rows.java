package org.sonde.ui.internal.form;

import org.sonde.study.text.Route;

/** The groups of keys that a table shows, one in each row. */
interface Rows {
    int count();

    /** {@code key} leads from the row's group to one of its values. */
    Slot slot(int row, Route key);

    void add();

    void remove(int row);
}
