// conda-forge's builds of Node for Linux on x86-64, and the shared libraries that they load.
// Each file name has its SHA-256. `conda-meta/*.json` in a conda environment lists both.

const LIBRARIES = {
  'icu-78.3-py310h44b86e0_2.conda':
    '9f07834f0c546ab14d885ce0366285f61f44e326c0edd1fc63b8294e113ae432',
  'libgcc-16.2.0-ha9f2e26_7.conda':
    'e031634c3a928f9594eba868bc46ef5230d6571a364a0c63215b06c4563bfcea',
  'libstdcxx-16.2.0-h934c35e_7.conda':
    'fa7018298629fc429971fffd6ecba3d27a7b02e4e890d6a93ea01ffebe8cb745',
  'libuv-1.52.1-h280c20c_1.conda':
    '67761d0206f84140047a367eaf9befe03a7e157a29ee25aee0047b40801cc6b6',
  'libzlib-1.3.2-h25fd6f3_3.conda':
    'eb8a0db0aa570124f7d2a93d7c7f596e3390df5e047818d873baad32985fc736',
  'openssl-3.6.5-h781a0a9_0.conda':
    '9c1533f1cf784f0e250919c0c9762d0b0e6bc727a79290ffb7cea1ceca1d038c',
};

export const NODE_PACKAGES: Record<string, Record<string, string>> = {
  20: {
    'nodejs-20.20.2-h44b80ee_0.conda':
      '9a4af21d212e0b4aa8ed2b8c14786560a2923554d7ae1a8cd77ba9952e81b3af',
    ...LIBRARIES,
  },
  22: {
    'nodejs-22.22.3-h273caaf_0.conda':
      '9516dbc3101c01d319286f4d8c51623b9ff7484614aafa66edcb35eccfef0b85',
    ...LIBRARIES,
  },
  24: {
    'nodejs-24.16.0-h3d65ac4_0.conda':
      'a29ceb68173908a975fe5661b187b916be549bf89aa1b503d833333201a73b7e',
    'c-ares-1.34.8-hebe6cf0_2.conda':
      '9c37cc233238adf366ea75b0e845662a5be07ceadf62e458183516369340274b',
    'libbrotlicommon-1.2.1-h39a168f_0.conda':
      '8eccfbfdb8ecba32eabfb6ee92f70e818e5f3a35a01c507f7b6bd56e00e4c617',
    'libbrotlidec-1.2.1-ha411449_0.conda':
      '4b4bda6f70ad511bdff95fdd958dca74b6e0534ae335ddcb1d8c6569774d2429',
    'libbrotlienc-1.2.1-h018ffa1_0.conda':
      '61974cf9bb07115ed6725dacf83d0d985443d78dd123cc4f2758856fda5376ec',
    'libnghttp2-1.68.1-h74cf4be_1.conda':
      '11a2f54a6f391e25738bce0023e6ef499600147bbcf21c1fa69d2e251b03cc6a',
    'libsqlite-3.54.1-h13e7031_0.conda':
      '07b3c98282022f05781122d073f84e944bfb4299946e8457ece3ce6c384ff78e',
    'zstd-1.5.7-hb78ec9c_7.conda':
      '47d682b9f6d6ec9eb1a6e6c3e75ea6273e899e78fb7fc59f81d39745009fbc60',
    ...LIBRARIES,
  },
};
