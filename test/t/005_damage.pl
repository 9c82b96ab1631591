# motif_index_check finds what is changed in an index's file.  src/pg/index/slices/format.h has the places.
use strict;
use warnings;
use Library;
use Test::More;

# Each index is one segment of 300 rows of 64 bits, in blocks 64 to 69, and two pending rows.
# The second of these is deleted.
my ($META, $PENDING, $HEADER, $LIVE, $DENSITIES, $SLICES, $TIDS, $POPCOUNTS) = map { 8192 * $_ + 64 } 0, 1, 64 .. 69;
my $STAMP = -40;
my $SLICE_BYTES = 64;

# A place, the bits to flip there, and the complaint.
my @cases = (
	[ $META, "\x01", 'not in a format' ],
	[ $META + 20, "\x40", 'wrong length of row' ],
	[ $META + 32, "\x04", 'wrong range of pending rows' ],
	[ $META + 40, "\x02", 'is not in the index' ],
	[ $META + 50, "\x7f", 'wrong number of segments' ],
	[ $PENDING + 8, "\x01", 'has the wrong bits' ],
	[ $PENDING + 17, "\x01", "beyond the table's end" ],
	[ $PENDING + 20, "\x01", 'is in the index twice' ],
	[ $HEADER, "\x01", 'unexpected page at block 64' ],
	[ $HEADER + 4, "\x01", 'fault in its NULLs' ],
	[ $HEADER + 8, "\x02", 'fault in its header' ],
	[ $HEADER + 14, "\x80\x01", 'fault in its popcounts' ],
	[ $LIVE, "\x01", 'is not in the index' ],
	[ $LIVE + 60, "\x01", 'fault in its live rows' ],
	[ $SLICES + $STAMP, "\x80", 'unexpected page at block 67' ],
	[ $SLICES, "\x01", 'fault in its popcounts' ],
	[ $SLICES + 65 * $SLICE_BYTES, "\x01", 'fault in its full rows' ],
	[ $TIDS + 4, "\x03", 'Row .* of table "prints"' ],
	[ $POPCOUNTS, "\x01", 'fault in its popcounts' ]);

my $node = PostgreSQL::Test::Cluster->new('damage');
$node->init;
$node->append_conf('postgresql.conf', 'autovacuum = off');
$node->start;
$node->safe_psql('postgres', q{
	CREATE EXTENSION motif;
	CREATE TABLE prints AS SELECT fingerprint_from_bytes(int8send(hashint8extended(i, 0))) AS fp FROM generate_series(1, 300) i;
} . join('', map { "CREATE INDEX damaged_$_ ON prints USING motif (fp);" } keys @cases) . q{
	INSERT INTO prints TABLE prints LIMIT 2;
	DELETE FROM prints WHERE ctid = (SELECT max(ctid) FROM prints);
});
my @files = split /\n/, $node->safe_psql('postgres', qq{
	SELECT pg_relation_filepath('damaged_' || i), motif_index_check('damaged_' || i) FROM generate_series(0, $#cases) i
});
$node->stop;

while (my ($number, $case) = each @cases)
{
	my ($place, $bits) = @$case;

	open(my $file, '+<:raw', $node->data_dir . '/' . $files[$number] =~ s/\|$//r) or die $!;
	my $old;
	seek($file, $place, 0) && read($file, $old, length $bits) or die $!;
	seek($file, $place, 0) && print($file $old ^ $bits) && close($file) or die $!;
}

$node->start;
while (my ($number, $case) = each @cases)
{
	my (undef, undef, $error) = $node->psql('postgres', "SELECT motif_index_check('damaged_$number')");

	like($error, qr/$case->[2]/, "damage at byte $case->[0]: $case->[2]");
}
is($node->safe_psql('postgres', "REINDEX TABLE prints; SELECT motif_index_check('damaged_0')"), '', 'REINDEX mends it');

done_testing();
