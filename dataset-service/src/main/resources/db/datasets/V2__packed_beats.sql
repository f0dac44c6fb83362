-- Beats share blobs. Without a pack, a recording is the whole blob that its own hash names.
alter table recording
    add column pack_hash   text,
    add column pack_offset bigint not null default 0;
