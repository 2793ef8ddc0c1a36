#!/usr/bin/env bats
# SHA-256, by the processor's instructions and without them.
load helpers

@test "the sums of NIST's examples, and of nothing" {
    for DATUMPIPE_PATH in tuned portable; do
        export DATUMPIPE_PATH
        gives 'checksum 64' abc ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad
        gives 'checksum 64' abcdbcdecdefdefgefghfghighijhijkijkljklmklmnlmnomnopnopq \
            248d6a61d20638b8e5c026930c3e6039a33ce45964ff2167f6ecedd419db06c1
        gives 'checksum 64' '' e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855
        for piece in 1 63 64 1000 65536; do
            gives "printf '%1000000s' '' | tr ' ' a | checksum $piece" '' \
                cdc76e5c9914fb9281a1c7e284d73e67f1809a48a497200e046d39ccc7112cd0
        done
    done
}

@test "every length of the last blocks gives the sum of sha256sum" {
    command -v sha256sum || skip 'needs sha256sum'
    tail -c +4097 "$(command -v helmert)" | head -c 200 >bytes
    for length in $(seq 50 72) $(seq 116 130) 200; do
        head -c "$length" bytes >part
        for path in tuned portable; do
            [[ "$(DATUMPIPE_PATH=$path checksum $((length % 90 + 1)) <part)  part" == "$(sha256sum part)" ]]
        done
    done
}
