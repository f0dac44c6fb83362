-- The blob with a long recording's overview. Without one, it is made from the samples when it is wanted.
alter table recording add column overview_hash text;
create index on recording (overview_hash) where overview_hash is not null;

create or replace view used_blob as
select coalesce(pack_hash, blob_hash) as hash from recording
union all
select overview_hash from recording where overview_hash is not null
union all
select files_hash from simulation
union all
select blob_hash from shard;
