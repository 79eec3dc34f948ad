module.exports = require('file-saver');
