package dev.tessera.upload;

/** What the threads of one run share. */
record Session(Budget budget, Ledger ledger, Claims claims, TextureHost textures, Progress progress) {}
