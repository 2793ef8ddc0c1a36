#!/usr/bin/env bats
# The worked examples of EPSG Guidance Note 7, part 2 (2004), by section. Where the note has a
# misprint, the test says so and has the value recomputed at 30 digits. Coefficients that the note
# leaves out are from the EPSG Dataset, (c) IOGP.
load helpers

SEA='53:48:33.82N 2:07:46.38E 73'
SHIFTS='tx=84.87 ty=96.49 tz=116.95'

@test "2.1 geographic to geocentric" {
    gives 'geo2ecef -p 2' "$SEA" '3771793.97 140253.34 5124304.35'
}

@test "3.1.1 a vertical offset with a change of unit and direction" {
    # (100 * 0.3048 + 2) * -1, by the section's formula.
    gives 'vshift in_units=ft out=depth offset=2m -p 2' 100 -32.48
    gives 'vshift in_units=ft out=depth offset=2m -p 2 -I' -32.48 100.00
}

@test "3.2 three shifts" {
    gives "geo2ecef | helmert $SHIFTS -p 2" "$SEA" '3771878.84 140349.83 5124421.30'
    gives "geo2ecef | helmert $SHIFTS | ecef2geo ellps=intl -d -p 2" "$SEA" '53:48:36.565N 2:07:51.477E 28.02'
}

@test "3.3 abridged Molodensky, whose da and df are printed with the wrong sign" {
    near "molodensky $SHIFTS from=WGS84 to=intl method=abridged" "$SEA" \
        '53.81015627921 2.13096585903 28.0908' 2e-11 2e-11 1e-4
    near "molodensky $SHIFTS da=251 df=1.41927e-5 method=abridged" "$SEA" \
        '53.81015627921 2.13096585903 28.0908' 1e-9 1e-9 1e-4
}

@test "3.4 position vector and coordinate frame" {
    for words in 'rz=0.554 convention=position_vector' 'rz=-0.554 convention=coordinate_frame'; do
        gives "geo2ecef ellps=WGS72 | helmert tz=4.5 s=0.219 $words | ecef2geo -d -p 2" '55 4 0' \
            '55:00:00.090N 4:00:00.554E 3.22'
    done
}

@test "4.1.1 a general polynomial, whose result is misprinted" {
    cat >tm75.par <<'PAR'
coords=geo ms=0.1 mt=3600 x0=53.5 y0=-7.7
A0=0.763 Au0v1=0.123 Au0v2=0.183 Au0v3=-0.374 Au1v0=-4.487 Au1v1=-0.515 Au1v2=0.414 Au1v3=13.11
Au2v0=0.215 Au2v1=-0.57 Au2v2=5.703 Au2v3=113.743 Au3v0=-0.265 Au3v1=2.852 A17=-61.678 A24=-265.898
B0=-2.81 Bu0v1=-4.68 Bu0v2=0.17 Bu0v3=2.163 Bu1v0=-0.341 Bu1v1=-0.119 Bu1v2=3.913 Bu1v3=18.867
Bu2v0=1.196 Bu2v1=4.877 Bu2v2=-27.795 Bu2v3=-284.294 Bu3v0=-0.887 Bu3v1=-46.666 B17=-95.377 B24=-853.95
PAR
    gives 'polyxform -f tm75.par -d -p 2' '55 -6.5' '55:00:00.107N 6:30:03.417W'
    near 'polyxform -f tm75.par -I' '55:00:00.107N 6:30:03.417W' '55 -6.5' 2e-7
}

@test "4.1.2 a reversible polynomial, whose B1 is misprinted" {
    cat >ed87.par <<'PAR'
coords=geo m=1 x0=55 y0=0
A0=-5.56098e-06 A1=-1.55391e-06 A2=-4.0262e-07 A3=-5.09693e-07 A4=-8.19775e-07 A5=-2.47592e-07
A6=1.36682e-07 A7=1.86198e-07 A8=1.2335e-07 A9=5.68797e-08 A10=-2.32217e-09 A11=-7.69931e-09
A12=-7.86953e-09 A13=-6.12216e-09 A14=-4.01382e-09
B0=1.48944e-05 B1=2.68191e-06 B2=2.4529e-06 B3=2.944e-07 B4=1.5226e-06 B5=9.10592e-07
B6=-3.68241e-07 B7=-8.51732e-07 B8=-5.66713e-07 B9=-1.85188e-07 B10=2.84312e-08 B11=6.84853e-08
B12=5.00828e-08 B13=4.15937e-08 B14=7.62236e-09
PAR
    gives 'polyxform -f ed87.par -d -p 3' '52:30:30N 2:00:00E' '52:30:29.9887N 2:00:00.0353E'
    gives 'polyxform -f ed87.par -d -p 2 --negate' '52:30:29.9887N 2:00:00.0353E' '52:30:30.000N 2:00:00.000E'
}

@test "4.1.3 a complex polynomial" {
    gives "polyxform -f '$DATA/format1/polyxform-complex.par' -p 3" '200000 500000' '707155.557 5819663.128'
    near "polyxform -f '$DATA/format1/polyxform-complex.par' -I" '707155.557 5819663.128' '200000 500000' 1e-3
}

@test "4.1.4 the Madrid formula, whose B1 is misprinted" {
    gives "polyxform -f '$DATA/format1/polyxform-madrid.par' -d -p 1" '42:38:52.77N 3:39:34.57E 0' \
        '42:38:56.82N 0:01:35.97W 0'
}

@test "4.2.4 (1) a similarity, whose X and Y are printed exchanged" {
    gives 'affine2d x0=2610200.48 y0=4905282.73 theta=271:05:30 -p 2' '50000 10000' '2601154.90 4955464.17'
}

@test "4.2.4 (2) a seismic bin grid, whose origin is bin 1, 1" {
    bins='affine2d x0=456781 y0=5836723 xs0=1 ys0=1 sx=25 sy=12.5 k=0.99984 theta=20 -p 2'
    gives "$bins" '300 247' '464855.62 5837055.90'
    gives "$bins -I" '464855.62 5837055.90' '300.00 247.00'
}
