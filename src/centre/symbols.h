/* How a category of bundles is handed out as mt_symbols. */
#ifndef MT_CENTRE_SYMBOLS_H
#define MT_CENTRE_SYMBOLS_H

#include <morita/symbols.h>

#include "centre/bundles.h"

/* Starts the symbols of a category with no orbits yet. Add them to `*bundles`, and then finish. */
mt_status mt_symbols_start(mt_symbols *symbols, mt_bundles **bundles, mt_arena *arena,
                           const mt_bundle_rules *rules);

/* Sets the rank and the dimensions. */
mt_status mt_symbols_finish(mt_symbols *symbols);

#endif
