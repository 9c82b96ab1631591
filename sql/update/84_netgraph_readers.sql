\ir ../parts/84_netgraph_readers.sql
