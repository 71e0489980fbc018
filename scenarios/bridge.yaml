name: Bridge network
about: Five two-way links join s to t. The link across the middle is why it is neither series nor parallel.
parts: {sx: 0.9, sy: 0.8, xy: 0.7, xt: 0.6, yt: 0.5}
system:
  from: s
  to: t
  links:
    - [s, x, sx]
    - [s, y, sy]
    - [x, y, xy]
    - [x, t, xt]
    - [y, t, yt]
claim: 0.766
