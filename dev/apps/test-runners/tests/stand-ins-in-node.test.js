/**
 * @jest-environment node
 * @vitest-environment node
 */
import './stand-ins.test.js';
